import type { Listed } from '@tellwhy/report';
import type { Update } from '@tellwhy/snapshot';

/** The sentence that says how to have the runner itself update the snapshots of one test. */
export function byHand(
  { test = '', inTest: { file } }: Listed,
  keeper: Update['keeper'] | undefined,
  command: readonly string[],
): string {
  if (keeper === undefined) return 'To update it, run its test with -u.';
  if (keeper === 'Tellwhy')
    return `To update all that differ: TELLWHY_UPDATE=1 ${command.map(quoted).join(' ')}`;
  // Vitest 5 puts ` > ` between the titles, where the others have a space.
  const title = test.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = keeper === 'Jest' ? title : title.replaceAll(' ', '[ >]+');
  const runner = keeper === 'Jest' ? 'jest' : 'vitest run';
  return `To update it: npx ${runner} ${quoted(file)} -t ${quoted(`^${pattern}$`)} -u`;
}

/** Quotes a word for a POSIX shell. */
function quoted(word: string): string {
  return /^[\w./=:@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
