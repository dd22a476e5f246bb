import type { Spot } from '@tellwhy/stack';
import { unwritten } from '../inline/source-file.ts';
import { nodeModule } from '../storage/world.ts';
import type { JestSettings } from '../update.ts';

/** When it is loaded, jest-snapshot takes the function with which it writes files from this global. */
const WRITE_FILE = Symbol.for('jest-native-write-file');

let written: string | undefined;

/**
 * The text that Jest would leave in `path`. It prints each call anew with Babel, and then the file with
 * the project's Prettier, so the project's own Jest is asked. Only a process that runs no tests may call this.
 */
export function inlineInJest(
  path: string,
  snapshots: readonly { spot: Spot; snapshot: string }[],
  { major, rootDir = process.cwd(), prettierPath }: JestSettings,
): string {
  Reflect.set(globalThis, WRITE_FILE, (_: string, text: string): void => {
    written = text;
  });
  written = undefined;
  try {
    const load = ['jest', '@jest/core'].reduce(
      (from, name) => nodeModule('module').createRequire(from.resolve(name)),
      nodeModule('module').createRequire(`${rootDir}/`),
    );
    if (Number.parseInt(load('jest-snapshot/package.json').version, 10) !== major)
      throw new Error(`the tests ran in Jest ${major}, and another one is installed`);
    const { SnapshotState } = load('jest-snapshot');
    const options = { updateSnapshot: 'none', rootDir, prettierPath };
    const _inlineSnapshots = snapshots
      .toSorted((a, b) => a.spot.line - b.spot.line || a.spot.column - b.spot.column)
      .map(({ spot, snapshot }) => ({ frame: { ...spot, file: path }, snapshot }));
    // The state is given a `.snap` file that does not exist, so it has no other snapshots to save.
    Object.assign(new SnapshotState('', options), { _inlineSnapshots, _dirty: true }).save();
  } catch (error) {
    const [reason] = String(Object(error).message).split('\n', 1);
    throw unwritten(path, `Jest could not be asked for it (${reason})`);
  }
  if (written === undefined) throw unwritten(path, 'Jest would leave the file as it is');
  return written;
}
