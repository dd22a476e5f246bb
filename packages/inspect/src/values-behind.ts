import { attempt } from '@tellwhy/equality/runtime';
import { type Limits, sitesBelow, type Token } from '@tellwhy/print';
import { charged, isAllowed, type Turn } from './frame/allowance.ts';
import { type Caller, callerAmong } from './frame/caller.ts';
import { withoutClock } from './frame/clock.ts';
import { canPause, type Frame, hasInspector, inFrame, openSession } from './frame/debugger.ts';
import { Reader } from './frame/reader.ts';
import { fixedPartsOf, type Part, partsOf } from './parts/parts.ts';
import { printParts } from './parts/print-parts.ts';
import { assertionAt } from './source/assertion.ts';

/** An assertion that has just failed, with its caller still on the stack. */
export interface Failure extends Turn {
  /** The function that the user called. */
  readonly entry: (...args: never[]) => unknown;
  readonly matcherName: string;
  readonly received: unknown;
}

export interface Behind {
  readonly expressions: { code: string; value: unknown }[];
  readonly tokens: Token[];
}

/** So many frames are searched for a library that may catch the failure. */
const DEPTH = 30;

/** The parts of the expression in `expect(…)`, with their values. In any doubt it gives nothing. */
export function valuesBehind(failure: Failure, limits: Limits): Behind | undefined {
  if (!hasInspector()) return undefined;
  // This comes first, as it is cheap, and a loop that catches failures makes thousands at one place.
  const [site] = sitesBelow(failure.entry, 1);
  const place = `${site?.getFileName()}:${site?.getPosition()}`;
  const caller = isAllowed(failure, place)
    ? callerAmong(sitesBelow(failure.entry, DEPTH))
    : undefined;
  if (caller === undefined || !canPause()) return undefined;
  // Not charged: in a large process on a busy machine, opening it would use the allowance up.
  const session = openSession();
  const read = (): Part[] | undefined =>
    inFrame(session, caller, (frame) => withoutClock(() => readParts(frame, caller, failure)));
  const parts = charged(failure, place, () => attempt(read));
  if (parts === undefined || parts.length === 0) return undefined;
  const expressions = parts.map(({ code, value }) => ({ code, value }));
  return { expressions, tokens: printParts(parts, limits) };
}

function readParts(frame: Frame, caller: Caller, { matcherName, received }: Failure): Part[] {
  const assertion = assertionAt(frame, caller, matcherName);
  if (assertion === undefined) return [];
  const reader = new Reader(frame, assertion);
  if (reader.whole() === undefined) return fixedPartsOf(assertion, reader);
  const parts = partsOf(assertion, reader);
  return parts.length > 0 && reader.gives(received) && reader.isSteady() ? parts : [];
}
