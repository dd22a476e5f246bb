import { encodeText, token } from '@tellwhy/print';
import { callSite } from '../inline/call-site.ts';
import { mayWrite, updateMode } from '../keeper.ts';
import { readFile } from '../storage/read.ts';
import { snapPathOf } from '../storage/snap-file.ts';
import { shown, world } from '../storage/world.ts';
import { writeFile } from '../storage/write.ts';
import { serialize, withLineFeeds } from '../text/serialize.ts';
import { Trouble } from '../trouble.ts';
import type { Update } from '../update.ts';
import { withoutTrouble } from './compare.ts';
import {
  type Context,
  hostMatcher,
  PASS,
  type SnapshotContext,
  type SnapshotResult,
} from './context.ts';
import { mismatch, misuse, negated, type Usage } from './failures.ts';

/**
 * Passes when a file of its own holds the value: a string as it is, and all else serialized. The
 * path starts at the folder of the test file.
 *
 * @example
 * await expect(render(page)).toMatchFileSnapshot('./pages/home.html');
 */
export function toMatchFileSnapshot(
  this: SnapshotContext,
  received: unknown,
  path: string,
): SnapshotResult {
  const own = hostMatcher('toMatchFileSnapshot');
  if (own !== undefined) return own.call(this, received, path);
  const usage = { context: this, name: 'toMatchFileSnapshot', shows: ['path'] };
  if (this.isNot) return negated(usage);
  if (typeof path !== 'string' || path === '')
    return misuse(usage, 'path must be a string that names a file', path);
  return withoutTrouble(usage, () => compareWithFile(usage, received, resolve(path, this)));
}

function resolve(path: string, { testPath, error }: Context): string {
  const {
    folder,
    path: { dirname, resolve },
  } = world();
  const from = testPath ?? callSite(error)?.path;
  if (from === undefined) return resolve(folder, path);
  const whole = resolve(folder, dirname(from), path);
  if (whole !== from && whole !== snapPathOf(from)) return whole;
  throw new Trouble(`${shown(whole)} is the test file, or holds its other snapshots.`);
}

function compareWithFile(usage: Usage, received: unknown, path: string): SnapshotResult {
  const { snapshotState: keeper, testFailing } = usage.context;
  keeper?.countFileSnapshot?.();
  const actual = storable(typeof received === 'string' ? received : serialize(received));
  const file = readFile(path);
  const expected = file && storable(file.text);
  // A text that starts with null characters can look like UTF-16.
  if (file && (actual === expected || Buffer.from(actual).equals(encodeText(file)))) return PASS;

  keeper?.checkFolder?.();
  if (testFailing || !mayWrite(keeper?._updateSnapshot ?? updateMode(), file !== undefined)) {
    // A keeper without `howToUpdate` is Jest's.
    const whose = keeper !== undefined && keeper.howToUpdate === undefined ? 'Jest' : 'Tellwhy';
    const update: Update | undefined = file && {
      kind: 'file',
      keeper: whose,
      path,
      before: file.text,
      after: actual,
    };
    return mismatch(usage, [[token(`Snapshot file: ${shown(path)}`)]], {
      actual,
      expected,
      update,
    });
  }
  writeFile(path, actual);
  if (keeper !== undefined) keeper[file === undefined ? 'added' : 'updated']++;
  return PASS;
}

/** Returns `text` as it would be after being written to a file and read back. */
function storable(text: string): string {
  return withLineFeeds(text)
    .replace(/^\ufeff+/, '')
    .replace(/\p{Cs}/gu, '\ufffd');
}
