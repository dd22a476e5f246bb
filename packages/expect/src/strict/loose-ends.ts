import { attempt, globalState } from '@tellwhy/equality/runtime';
import type { Fields } from '@tellwhy/equality/values';
import { note } from '@tellwhy/journal';
import { renewRoomForArguments } from '@tellwhy/mock';
import { editFrames, ownerOf } from '@tellwhy/stack';
import { errorAt } from '../report/assertion-error.ts';
import type { Entry } from '../report/error-stack.ts';
import { describeLooseEnd } from '../report/failures.ts';
import { settings } from '../settings.ts';
import { session } from '../state.ts';
import { auditing } from './auditor.ts';
import { enforce, mostFrames } from './enforce.ts';
import { isOn } from './is-on.ts';
import type { LooseEnd } from './loose-end.ts';
import { RULES } from './rules.ts';

const open = globalState('looseEnds', () => new Set<LooseEnd>());
const handedOut = globalState('handedOut', () => new WeakMap<object, LooseEnd>());

/** Jest's adapter wraps a chain, and hands it out a second time. */
let lastHandedOut: LooseEnd | undefined;

export function begin(end: Omit<LooseEnd, 'entry' | 'error' | 'testName'>, entry: Entry): LooseEnd {
  // In strict mode every assertion starts as a `no-matcher` loose end, so it is counted here.
  if (end.kind === 'no-matcher') note({ type: 'assertion' });
  const frames = end.fault === undefined ? mostFrames() : undefined;
  const looseEnd = {
    ...end,
    entry,
    error: errorAt(entry, frames),
    testName: session.runner.testName(),
  };
  open.add(looseEnd);
  return looseEnd;
}

export function finish(end: LooseEnd | undefined): void {
  if (end !== undefined) open.delete(end);
}

/**
 * Notes that the user gets `chain`, which still needs its matcher. If `received` is such a chain,
 * as in `expect(expect(1))`, that one counts as used.
 */
export function handOut<C extends object>(
  chain: C,
  end: LooseEnd | undefined,
  received: unknown,
): C {
  if (end === undefined) return chain;
  if (end !== lastHandedOut) attempt(() => auditing.auditor?.onBegin(received, end.entry));
  lastHandedOut = end;
  // A WeakMap has nothing under a primitive.
  finish(handedOut.get(received as object));
  handedOut.set(chain, end);
  return chain;
}

/** Finishes `end` once somebody has subscribed to `promise`, and it has settled. */
export function finishWhenAwaited<P extends PromiseLike<unknown>>(promise: P, end: LooseEnd): P {
  const { then } = promise;
  const tie = (): void => finish(end);
  for (const name of ['then', 'catch', 'finally']) {
    const original = (promise as Fields)[name];
    if (typeof original !== 'function') continue;
    const value = (...args: unknown[]): unknown => {
      then.call(promise, tie, tie);
      return original.apply(promise, args);
    };
    Object.defineProperty(promise, name, { value, configurable: true, writable: true });
  }
  // `await` skips the `then` of a promise whose constructor it knows.
  return Object.defineProperty(promise, 'constructor', { value: undefined, configurable: true });
}

/**
 * Returns the failures for what a test has left unfinished. It also renews the room in which mocks
 * save their arguments.
 */
export function takeLooseEnds(isOwner: (owner: unknown) => boolean): Error[] {
  if (settings.strict !== false) renewRoomForArguments();
  const errors: Error[] = [];
  for (const end of open) {
    if (!isOwner(end.owner)) continue;
    open.delete(end);
    const rule = RULES[end.kind];
    if (end.fault === undefined && !isOn(rule)) continue;
    // In Vitest, the frames of its `expect` stand above the user's line. Reading them is slow, so it waits until now.
    editFrames(end.error, (frames) => {
      const first = frames.findIndex((frame) => !/^(?:runner|tellwhy)$/.test(ownerOf(frame)));
      return frames.slice(Math.max(0, first));
    });
    const described = describeLooseEnd(end.error, end.heading, rule, end.fault);
    const error = end.fault === undefined ? enforce(described, rule, end.testName) : described;
    if (error !== undefined) errors.push(error);
  }
  return errors;
}
