import { spellPath } from '../differences/path.ts';
import { count, type Limits, sizeOf } from '../output/size.ts';
import { joinTokens, type Token, token } from '../output/token.ts';
import { escapeInvisible } from './characters.ts';
import { diffInline } from './inline-diff.ts';
import type { JsonDifference, JsonVerdict } from './json-differences.ts';

/** At most this many paths are named in a sentence. */
const NAMED = 3;

export function causeOfJson(verdict: Exclude<JsonVerdict, 'layout'>): string {
  if (verdict === 'order') return 'the same JSON, with its keys in another order';
  if (verdict === 'order and layout')
    return 'the same JSON, in another layout and with its keys in another order';
  const paths = verdict.slice(0, NAMED).map(({ path }) => spellPath(path));
  if (verdict.length > NAMED) paths.push(count(verdict.length - NAMED, 'more place'));
  const last = paths.pop();
  return `the JSON differs at ${paths.length === 0 ? last : `${paths.join(', ')} and ${last}`}`;
}

/** Prints each path at which two JSON texts differ, with the values there. */
export function printJsonDifferences(found: readonly JsonDifference[], limits: Limits): Token[] {
  const lines: Token[][] = [];
  let shown = 0;
  let size = 0;
  for (const { path, expected, received } of found) {
    if (shown >= limits.differences || size > limits.bytes / 3) break;
    const sides = diffInline(expected ?? '', received ?? '', escapeInvisible);
    const absence =
      expected === undefined ? '  not expected' : received === undefined ? '  missing' : '';
    const block = [
      [token('  '), token(spellPath(path), 'path'), token(absence, 'cause')],
      ...(expected === undefined ? [] : [[token('- ', 'expected'), ...sides.expected]]),
      ...(received === undefined ? [] : [[token('+ ', 'received'), ...sides.received]]),
    ];
    lines.push(...block);
    size += sizeOf(block.flat());
    shown++;
  }
  if (shown < found.length)
    lines.push([token(`  … ${count(found.length - shown, 'more place')} left out`, 'muted')]);
  return joinTokens(lines, '\n');
}
