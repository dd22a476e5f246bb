import { attempt } from '@tellwhy/equality/runtime';
import { type Limits, readSource, type ValueBehind } from '@tellwhy/print';
import { type Frame, mappedFramesBelow, ownerOf, sitesBelow } from '@tellwhy/stack';
import { type Deadline, ifAllowed, type Turn } from './frame/allowance.ts';
import { callerAmong, framesOfChain } from './frame/caller.ts';
import { withoutClock } from './frame/clock.ts';
import { inFrame, type PausedFrame } from './frame/debugger.ts';
import { Reader } from './frame/reader.ts';
import { canPause, hasInspector, withDebugger } from './frame/session.ts';
import { fixedPartsOf, type Part, partsOf } from './parts/parts.ts';
import { printParts } from './parts/print-parts.ts';
import { type Assertion, runningCall, writtenCall } from './source/assertion.ts';
import { endsItsTest } from './source/catching.ts';
import { isSmallEnough, type Written, writtenAt } from './source/written.ts';

/** An assertion that has just failed, with its caller still on the stack. */
export interface FailedCall extends Turn {
  /** The function that the user called. */
  readonly entry: (...args: never[]) => unknown;
  readonly matcherName: string;
  readonly received: unknown;
  /** False in a plain script, where the code that catches a failure is what reports it. */
  readonly hasRunner: boolean;
}

/** A call such as `screen.queryByText(label)`, with its live values. It is not made again. */
export interface CallBehind {
  /** The name of the function or method. */
  readonly name: string;
  /** What the method was called on, where that could be read. */
  readonly owner: unknown;
  readonly args: readonly unknown[];
}

export interface Behind {
  readonly expressions: { code: string; value: unknown }[];
  readonly values: ValueBehind[];
}

/** So many frames are searched for code that may catch the failure. */
const DEPTH = 30;

/** A test that reads `error.expressions` has caught the failure for the sake of its values. */
const ASKS_FOR_VALUES = /\.expressions\b|\{[\w\s,]*\bexpressions[\w\s,]*\}/;

/** The parts of the expression in `expect(…)`, with their values. In any doubt it gives nothing. */
export function valuesBehind(failure: FailedCall, limits: Limits): Behind | undefined {
  if (!hasInspector()) return undefined;
  // The place comes first, as it is cheap, and a loop that catches failures makes thousands at one.
  const top = sitesBelow(failure.entry, 5);
  const skipped = framesOfChain(top);
  const site = top[skipped];
  const place = `${site?.getFileName()}:${site?.getPosition()}`;
  const parts = ifAllowed(failure, place, (deadline) =>
    attempt(() => inspect(failure, skipped, deadline)),
  );
  if (parts === undefined || parts.length === 0) return undefined;
  const expressions = parts.map(({ code, value }) => ({ code, value }));
  return { expressions, values: printParts(parts, limits) };
}

function inspect(failure: FailedCall, skipped: number, deadline: Deadline): Part[] | undefined {
  const { entry, matcherName, received } = failure;
  const caller = callerAmong(sitesBelow(entry, DEPTH).slice(skipped));
  if (caller === undefined || !isSmallEnough(caller) || !canPause() || isInOwnThread(failure))
    return undefined;

  const frames = mappedFramesBelow(entry, DEPTH).slice(skipped);
  const places = new Map<Frame, Written | undefined>();
  const read = (frame: Frame): Written | undefined => {
    deadline.check();
    if (!places.has(frame)) places.set(frame, writtenAt(frame));
    return places.get(frame);
  };
  const place = frames.length > 0 ? read(frames[0]) : undefined;
  const written = place && writtenCall(place, matcherName);
  // A lone name has no parts.
  if (written === undefined || written.subject.type === 'Identifier') return undefined;
  if (failure.hasRunner && !endsItsTest(frames, read) && !asksForValues(frames)) return undefined;

  return withDebugger(deadline, (session) =>
    inFrame(session, caller, deadline, (frame) => {
      const running = runningCall(frame, caller, matcherName);
      return running && withoutClock(() => readParts(frame, { written, running }, received));
    }),
  );
}

function asksForValues(frames: readonly Frame[]): boolean {
  const files = new Map(frames.map((frame) => [frame.path, frame]));
  return [...files.values()].some(
    (frame) =>
      ownerOf(frame) === 'user' &&
      isSmallEnough(frame) &&
      ASKS_FOR_VALUES.test(readSource(frame.path)),
  );
}

/** V8 forgets a `terminate()` that arrives during a pause, and a busy thread would then never exit. */
function isInOwnThread({ test }: FailedCall): boolean {
  return test === undefined && !process.getBuiltinModule('worker_threads').isMainThread;
}

function readParts(frame: PausedFrame, assertion: Assertion, received: unknown): Part[] {
  const reader = new Reader(frame, assertion);
  if (reader.whole() === undefined) return fixedPartsOf(assertion, reader);
  const parts = partsOf(assertion, reader);
  return parts.length > 0 && reader.gives(received) && reader.isSteady() ? parts : [];
}
