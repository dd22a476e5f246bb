import { attempt } from '@tellwhy/equality/runtime';
import { type Limits, readSource } from '@tellwhy/print';
import { type Frame, mappedFramesBelow, ownerOf, sitesBelow } from '@tellwhy/stack';
import { type Deadline, ifAllowed, isOutOfTime, type Turn } from './frame/allowance.ts';
import { callerAmong, framesOfChain } from './frame/caller.ts';
import { inFrame } from './frame/debugger.ts';
import { canPause, hasInspector, withDebugger } from './frame/session.ts';
import { hasGivenNotice, NOTICES, once } from './notices.ts';
import type { Reading } from './parts/calls.ts';
import { hasStepBack } from './parts/one-step-back.ts';
import { writtenQuery } from './parts/written-query.ts';
import { type Behind, behindOf, readIn } from './reading.ts';
import { type CallInScript, runningCall, writtenCall } from './source/assertion.ts';
import { endsItsTest } from './source/catching.ts';
import { freeVariables } from './source/nodes.ts';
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
  const found = ifAllowed(failure, place, (deadline, renew) =>
    attempt(() => inspect(failure, skipped, deadline, renew)),
  );
  if (found === undefined) return undefined;
  const behind = behindOf(found, limits);
  // Where no values were shown, nobody misses them in the later failures.
  const isLast = isOutOfTime(failure) && behind.values.length > 0;
  const { obstacle = isLast ? NOTICES.time : undefined } = found;
  const notice = obstacle && failure.hasRunner ? once(obstacle) : undefined;
  return { ...behind, notice };
}

function inspect(
  failure: FailedCall,
  skipped: number,
  deadline: Deadline,
  renew: () => void,
): (Reading & { obstacle?: string }) | undefined {
  const { entry, matcherName, received } = failure;
  const obstacle = obstacleHere();
  if (obstacle !== undefined && hasGivenNotice()) return undefined;
  const caller = callerAmong(sitesBelow(entry, DEPTH).slice(skipped));
  if (caller === undefined || !isSmallEnough(caller) || isInOwnThread(failure)) return undefined;

  const frames = mappedFramesBelow(entry, DEPTH).slice(skipped);
  const places = new Map<Frame, Written | undefined>();
  const read = (frame: Frame): Written | undefined => {
    if (places.has(frame)) return places.get(frame);
    deadline.check();
    places.set(frame, writtenAt(frame));
    return places.get(frame);
  };
  const place = frames.length > 0 ? read(frames[0]) : undefined;
  const written = place && writtenCall(place, matcherName);
  if (written === undefined || !mayTell(written)) return undefined;
  const endsTest = failure.hasRunner && endsItsTest(frames, read);
  if (failure.hasRunner && !endsTest && !asksForValues(frames)) return undefined;
  if (obstacle !== undefined) return endsTest ? { parts: [], calls: [], obstacle } : undefined;
  // The next failure here is of another try, or of another row with the same title.
  if (endsTest) renew();
  const query = writtenQuery(written);
  if (query !== undefined && isNothing(received)) return { parts: [], calls: [query] };

  return withDebugger(deadline, (session) =>
    inFrame(session, caller, deadline, (frame) => {
      const running = runningCall(frame, caller, matcherName);
      return running && readIn(frame, { written, running }, received);
    }),
  );
}

function isNothing(received: unknown): boolean {
  return received === null || received === 0 || (Array.isArray(received) && received.length === 0);
}

function obstacleHere(): string | undefined {
  if (canPause()) return undefined;
  return process.permission ? NOTICES.permission : NOTICES.debugger;
}

function mayTell(written: CallInScript): boolean {
  const { subject } = written;
  return subject.type === 'Identifier' ? hasStepBack(written) : freeVariables(subject).length > 0;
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
