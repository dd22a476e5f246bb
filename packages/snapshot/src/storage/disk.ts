import { attempt } from '@tellwhy/equality/runtime';
import type { Fields } from '@tellwhy/equality/values';
import { Trouble } from '../trouble.ts';
import { shown, type World, world } from './world.ts';

const REASONS: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ERR_ACCESS_DENIED: "Node's permission model does not allow it",
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than this process may write',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
};

/** Runs `action` on the real disk, or not at all. Any error is rethrown as a `Trouble`. */
export function onDisk<T>(
  verb: 'read' | 'write' | 'remove',
  path: string,
  action: (world: World) => T,
): T {
  const here = world();
  const resume = isReal(here) ? undefined : suspendMockFs();
  try {
    if (resume !== undefined && !isReal(here))
      throw new Error('the file system is mocked. Restore it before the snapshot is taken');
    return action(here);
  } catch (error) {
    const end = verb === 'write' ? ' Nothing was changed there.' : '';
    throw new Trouble(`Cannot ${verb} ${shown(path)}: ${reasonOf(error)}.${end}`);
  } finally {
    resume?.();
  }
}

/** Runs `action`, and returns undefined if it fails because there is no such file. */
export function unlessMissing<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error))) return undefined;
    throw error;
  }
}

function isReal({ fs, program }: World): boolean {
  try {
    fs.closeSync(fs.openSync(program, 'r'));
    return true;
  } catch (error) {
    return codeOf(error) !== 'ENOENT';
  }
}

/**
 * Suspends mock-fs, and returns the function that resumes it. It takes over Node's binding below
 * `fs` while `_mockedBinding` is set there.
 */
function suspendMockFs(): () => void {
  const binding: Fields = attempt(() => Reflect.get(process, 'binding')('fs')) ?? {};
  const { _mockedBinding } = binding;
  delete binding._mockedBinding;
  return () => void Object.assign(binding, _mockedBinding && { _mockedBinding });
}

function codeOf(error: unknown): string {
  return String((error as NodeJS.ErrnoException).code);
}

function reasonOf(error: unknown): string {
  const code = codeOf(error);
  return code in REASONS ? `${REASONS[code]} (${code})` : (error as Error).message;
}
