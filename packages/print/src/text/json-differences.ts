import { align } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isJsonText, type JsonNode, readJson, withoutLayout } from './json-tree.ts';

/**
 * One difference between two JSON texts. A side is undefined where its text lacks the key or the
 * item.
 */
export interface JsonDifference {
  readonly path: readonly (string | number)[];
  readonly expected: string | undefined;
  readonly received: string | undefined;
}

/** What sets two texts of JSON apart. */
export type JsonVerdict = 'layout' | 'order' | 'order and layout' | readonly JsonDifference[];

/**
 * Compares two JSON texts. Returns undefined if either is not JSON, or if they differ as wholes.
 */
export function compareJson(expected: string, received: string): JsonVerdict | undefined {
  if (expected === received || !isJsonText(expected) || !isJsonText(received)) return undefined;
  // A string of very many escapes may exhaust the stack of the regular expressions.
  return attempt(() => {
    const [bareExpected, bareReceived] = [expected, received].map(withoutLayout);
    if (bareExpected === bareReceived) return 'layout';
    const ids = new Map<string, number>();
    const [wanted, got] = [readJson(bareExpected, ids), readJson(bareReceived, ids)];
    if (wanted === undefined || got === undefined) return undefined;
    if (wanted.id === got.id)
      return expected.length === received.length ? 'order' : 'order and layout';
    const found: JsonDifference[] = [];
    collect(wanted, got, [], found);
    return found.length === 0 || found[0].path.length === 0 ? undefined : found;
  });
}

function collect(
  expected: JsonNode | undefined,
  received: JsonNode | undefined,
  path: JsonDifference['path'],
  found: JsonDifference[],
): void {
  if (expected?.id === received?.id) return;
  if (expected?.fields && received?.fields) {
    for (const key of new Set([...expected.fields.keys(), ...received.fields.keys()]))
      collect(expected.fields.get(key), received.fields.get(key), [...path, key], found);
  } else if (expected?.items && received?.items) {
    const [wanted, got] = [expected.items, received.items];
    for (const gap of align(wanted.length, got.length, (i, j) => wanted[i].id === got[j].id)) {
      for (let i = gap.aStart, j = gap.bStart; i < gap.aEnd || j < gap.bEnd; i++, j++) {
        const item = j < gap.bEnd ? got[j] : undefined;
        collect(i < gap.aEnd ? wanted[i] : undefined, item, [...path, item ? j : i], found);
      }
    }
  } else {
    found.push({ path, expected: expected?.text, received: received?.text });
  }
}
