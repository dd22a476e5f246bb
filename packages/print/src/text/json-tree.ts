import { attempt } from '@tellwhy/equality/runtime';

/**
 * A value in a JSON text, as it is written there. `JSON.parse` would lose what a message must show:
 * the digits of a big number, `1.0` against `1`, escapes, and a key that comes twice.
 */
export interface JsonNode {
  /** The value's text, including its white space. */
  readonly text: string;
  /**
   * A number shared by all values that are written alike, apart from white space and the order of
   * keys.
   */
  readonly id: number;
  readonly items?: readonly JsonNode[];
  readonly fields?: ReadonlyMap<string, JsonNode>;
}

const MAX_LENGTH = 1_000_000;
const MAX_DEPTH = 200;

/**
 * Matches a string, a bracket, a number or a keyword. In valid JSON, commas and colons can be
 * skipped.
 */
const WORD = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]]|[^\s"{}[\],:]+/g;

/** True for an object or an array in valid JSON, of a size that is quickly read. */
export function isJsonText(text: string): boolean {
  if (text.length > MAX_LENGTH || !/^\s*[{[]/.test(text)) return false;
  return attempt(() => JSON.parse(text)) !== undefined;
}

export function withoutLayout(json: string): string {
  return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1');
}

/**
 * Parses valid JSON. Trees that will be compared must share their `ids`. Returns undefined if it is
 * too deep, or if a key comes twice, because a path would then lead to two places.
 */
export function readJson(json: string, ids: Map<string, number>): JsonNode | undefined {
  const words = json.matchAll(WORD);
  // The text is valid JSON, so it cannot end where a word is needed.
  const next = (): RegExpExecArray => words.next().value as RegExpExecArray;
  const idOf = (content: string): number => ids.get(content) ?? ids.set(content, ids.size).size - 1;

  const read = (first: RegExpExecArray, depth: number): JsonNode | undefined => {
    const [opening] = first;
    if (opening !== '[' && opening !== '{') return { text: opening, id: idOf(opening) };
    if (depth > MAX_DEPTH) return undefined;
    const items: JsonNode[] = [];
    const fields = new Map<string, JsonNode>();
    const entries: string[] = [];
    let word = next();
    for (; word[0] !== ']' && word[0] !== '}'; word = next()) {
      const node = read(opening === '[' ? word : next(), depth + 1);
      if (node === undefined) return undefined;
      if (opening === '[') items.push(node);
      else if (fields.set(JSON.parse(word[0]), node).size < entries.push(word[0] + node.id))
        return undefined;
    }
    const text = json.slice(first.index, word.index + 1);
    return opening === '['
      ? { text, id: idOf(`[${items.map(({ id }) => id)}`), items }
      : { text, id: idOf(`{${entries.sort()}`), fields };
  };
  return read(next(), 0);
}
