import { attempt } from '@tellwhy/equality';
import type { Limits, Token } from '@tellwhy/print';
import { type Caller, callerOf } from './frame/caller.ts';
import { withoutClock } from './frame/clock.ts';
import { canPause, type Frame, inFrame, openSession } from './frame/debugger.ts';
import { type Turn, withinRation } from './frame/ration.ts';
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

/** The parts of the expression in `expect(…)`, with their values. In any doubt it gives nothing. */
export function lookBehind(failure: Failure, limits: Limits): Behind | undefined {
  const caller = canPause() ? callerOf(failure.entry) : undefined;
  if (caller === undefined) return undefined;
  // Outside the ration: in a large process on a busy machine, opening it would use all of that up.
  const session = openSession();
  const look = (): Part[] | undefined =>
    inFrame(session, caller, (frame) => withoutClock(() => readParts(frame, caller, failure)));
  const parts = withinRation(failure, `${caller.path}:${caller.offset}`, () => attempt(look));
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
