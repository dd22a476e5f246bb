import type { Session } from 'node:inspector';
import { attempt } from '@tellwhy/equality/runtime';
import type { Limits, Node } from '@tellwhy/print';
import { type Frame, frameOfSite, sitesBelow, spellSpot, usersFrame } from '@tellwhy/stack';
import { type Deadline, ifAllowed, type Turn } from './frame/allowance.ts';
import { inClosure, inFrame } from './frame/debugger.ts';
import { canPause, hasInspector, withDebugger } from './frame/session.ts';
import type { Reading } from './parts/calls.ts';
import { type Behind, behindOf, readIn } from './reading.ts';
import { writtenCall } from './source/assertion.ts';
import { isAwaitedByTest } from './source/catching.ts';
import { freeVariables, nameOf } from './source/nodes.ts';
import { inRetried, retriedOf, runningRetried } from './source/retried.ts';
import { writtenAt } from './source/written.ts';

// A try of `waitFor` is only known to be the last after its frame has gone. But the function that
// was tried still holds the variables that it closes over, so those are read when the time is up.

type Entry = (...args: never[]) => unknown;

/** The failure that `waitFor` or `expect.poll` gives up with. */
export interface LastTry extends Turn {
  readonly matcherName: string;
  readonly received: unknown;
  readonly frames: readonly Frame[];
  /** The function that was tried, or one that Testing Library is calling as it gives up. */
  readonly from: { readonly retried: unknown } | { readonly calledByLibrary: Entry };
}

/** Whether the caller of `entry` is being tried by Testing Library's `waitFor`. */
export function isInLibrarysTry(entry: Entry): boolean {
  return isBelow(entry, 'checkCallback', 8);
}

/** Whether Testing Library's `waitFor` has called `entry` because its time is up. */
export function isLibraryGivingUp(entry: Entry): boolean {
  return isBelow(entry, 'handleTimeout', 1);
}

function isBelow(entry: Entry, name: string, depth: number): boolean {
  return sitesBelow(entry, depth).some(
    (site) => site.getFunctionName() === name && site.getFileName()?.includes('@testing-library'),
  );
}

/** The parts of the expression that was tried, if they still give the received value. */
export function valuesOfLastTry(failure: LastTry, limits: Limits): Behind | undefined {
  const frame = usersFrame(failure.frames);
  if (frame === undefined || !hasInspector() || !canPause()) return undefined;
  const reading = ifAllowed(failure, `last try at ${spellSpot(frame)}`, (deadline, renew) => {
    renew();
    return attempt(() => inspect(failure, frame, deadline));
  });
  return reading && behindOf(reading, limits);
}

function inspect(failure: LastTry, frame: Frame, deadline: Deadline): Reading | undefined {
  const place = writtenAt(frame);
  const call = place && writtenCall(place, failure.matcherName);
  const retried = call && retriedOf(call);
  if (call === undefined || retried === undefined || !isAwaitedByTest(retried.nodes))
    return undefined;
  const written = inRetried(call, retried.fn);
  if (written === undefined || !isMadeOfOuterVariables(written.subject, retried.fn))
    return undefined;

  return withDebugger(deadline, (session) => {
    const fn = retriedFunction(failure, session, deadline);
    return inClosure(session, fn, deadline, (scope) => {
      const running = runningRetried(scope.readScript(), call, failure.matcherName);
      return running && readIn(scope, { written, running }, failure.received);
    });
  });
}

/**
 * Whether `subject` uses only variables from outside `fn`, as the function's own variables and its
 * `this` are gone. Returns false for a single name, which has no parts to show.
 */
function isMadeOfOuterVariables(subject: Node, fn: Node): boolean {
  const outer = freeVariables(fn);
  const used = freeVariables(subject);
  return (
    subject.type !== 'Identifier' &&
    used.length > 0 &&
    used.every((variable) => outer.includes(variable) && nameOf(variable) !== 'this')
  );
}

function retriedFunction({ from }: LastTry, session: Session, deadline: Deadline): unknown {
  if ('retried' in from) return from.retried;
  const [site] = sitesBelow(from.calledByLibrary, 1);
  // `callback` is the name of the first parameter of `waitFor`.
  return inFrame(session, frameOfSite(site), deadline, (it) => it.evaluate('callback')?.value);
}
