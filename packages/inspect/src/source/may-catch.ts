import { attempt } from '@tellwhy/equality/runtime';
import { readSource } from '@tellwhy/print';
import { type Frame, ownerOf } from '@tellwhy/stack';
import { Script } from './script.ts';
import { wayOut } from './way-out.ts';
import { isSmallEnough, offsetIn } from './written.ts';

/**
 * Whether a library's frame may catch what is thrown inside it. Returns true if its source cannot
 * be read.
 */
export function mayCatch(frame: Frame): boolean {
  if (ownerOf(frame) === 'runtime') return false;
  const lets = (): boolean => {
    if (!isSmallEnough(frame)) return false;
    const text = readSource(frame.path);
    const offset = offsetIn(text, frame) ?? text.length;
    return wayOut(new Script(text, offset).nodesAt(offset), false) !== undefined;
  };
  return attempt(lets) !== true;
}
