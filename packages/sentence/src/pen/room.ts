import { limits } from '@tellwhy/expect';
import { boundaryAt, sizeOf } from '@tellwhy/print';
import type { BasePen } from './base-pen.ts';
import { tokensOf } from './layout.ts';

// A message has a subject, arguments and a diff, and each gets a share of the size limit. Plugins
// do much of the writing and pass on no state, so this module keeps track of what is left.

/** How much one value, or one diff, may still write. */
export class Room {
  /** The objects, or the pairs of them, that are being written. */
  readonly open: unknown[] = [];
  readonly #size: number;
  #spent = 0;

  constructor(share: number) {
    this.#size = limits().bytes * share;
  }

  /** True until `part` of the room is used up. */
  isLeft(part = 1): boolean {
    return this.#spent < this.#size * part;
  }

  get isDeep(): boolean {
    return this.open.length >= 2 * limits().depth;
  }

  /** Calls `write` and counts its output, without counting twice what nested calls have counted. */
  spend<Pen extends BasePen>(write: () => Pen): Pen {
    const before = this.#spent;
    const written = write();
    this.#spent = Math.max(this.#spent, before + sizeOf(tokensOf(written.lines)) + 2);
    return written;
  }
}

/** Makes a function that gives its outermost call a new room, and nested calls that same room. */
export function sharedRoom<R>(create: () => R): <T>(action: (room: R) => T) => T {
  let current: R | undefined;
  return (action) => {
    const outer = current;
    current ??= create();
    try {
      return action(current);
    } finally {
      current = outer;
    }
  };
}

/** Returns how many characters of `text` to show. */
export function roomForText(text: string): number {
  const most = limits().value;
  return text.length < most + 50 ? text.length : boundaryAt(text, most);
}
