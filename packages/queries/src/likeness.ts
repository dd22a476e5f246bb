/** Below this, two texts have too little in common to be called near. */
export const NEAR = 0.45;

/**
 * Gives how much a text is like `sought`: 1 for a match, and less by the pairs of letters that they
 * do not share. That takes linear time, where an edit distance would be too slow for a large page.
 */
export function likenessTo(sought: string | RegExp): (text: string) => number {
  const isPattern = typeof sought !== 'string';
  const words = isPattern ? wordsOf(sought) : sought;
  const [wanted, wantedShape] = [pairsOf(words), pairsOf(withoutNumbers(words))];
  return (text) => {
    if (isPattern ? text.search(sought) !== -1 : text === sought) return 1;
    const start = text.slice(0, 10 * words.length + 100);
    const pairs = pairsOf(start);
    // A text that holds what is sought is near too, if that is long enough to be no accident.
    const holding = wanted.size > 4 ? (shared(wanted, pairs) / wanted.size) ** 3 : 0;
    const haveNumbers = /\d/.test(words) && /\d/.test(start);
    const shape = haveNumbers ? overlap(wantedShape, pairsOf(withoutNumbers(start))) : 0;
    const whole = overlap(wanted, pairs);
    // The share of `whole` orders the texts that differ only in their numbers.
    return 0.99 * Math.max(whole, 0.7 * holding, 0.7 * shape + 0.3 * whole);
  };
}

/** The plain letters of a pattern. */
function wordsOf({ source }: RegExp): string {
  return source
    .replace(/\\d[+*]?/g, '0')
    .replace(/\\[a-z]|(?<!\\)(?:\[.*?\]|\{.*?\}|[.|])/gi, ' ')
    .replace(/\\(.)|[$^*+?()]/g, '$1');
}

function withoutNumbers(text: string): string {
  return text.replace(/\d+/g, '0');
}

function pairsOf(text: string): Set<number> {
  const padded = ` ${text.trim().toLowerCase()} `;
  const pairs = new Set<number>();
  for (let index = 1; index < padded.length; index++)
    pairs.add((padded.charCodeAt(index - 1) << 14) ^ padded.charCodeAt(index));
  return pairs;
}

function shared(one: Set<number>, other: Set<number>): number {
  let count = 0;
  for (const pair of one) if (other.has(pair)) count++;
  return count;
}

function overlap(one: Set<number>, other: Set<number>): number {
  return (2 * shared(one, other)) / (one.size + other.size);
}
