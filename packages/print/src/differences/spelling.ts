/** Longer words, and longer lists of them, are not searched. */
const MAX_LENGTH = 60;
const MAX_WORDS = 2000;

/**
 * Finds the word of which `word` is most likely a misspelling. Returns undefined if none is close
 * enough.
 */
export function closestWord(word: string, words: readonly string[]): string | undefined {
  if (word.length > MAX_LENGTH) return undefined;
  let closest: string | undefined;
  let least = word.length < 4 ? 1 : word.length < 8 ? 2 : 3;
  for (const other of words.slice(0, MAX_WORDS)) {
    if (other === word || Math.abs(other.length - word.length) > 4) continue;
    // `item1` and `item2` are two keys, not two spellings of one.
    if (other.replace(/\d/g, '') === word.replace(/\d/g, '')) continue;
    const distance = slipsBetween(simplify(word), simplify(other));
    if (distance < least) [closest, least] = [other, distance];
  }
  return closest;
}

/** Drops letter case and separators, so that `user_id` equals `userId`. */
export function simplify(word: string): string {
  return word.toLowerCase().replace(/[-_ ]/g, '');
}

/**
 * Returns the edit distance: how many letters were added, dropped, changed or swapped with a
 * neighbour.
 */
export function slipsBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        changed,
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        isSwap ? rows[i - 2][j - 2] + 1 : changed,
      );
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
