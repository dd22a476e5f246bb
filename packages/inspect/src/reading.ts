import type { Limits, ValueBehind } from '@tellwhy/print';
import { withoutClock } from './frame/clock.ts';
import { withoutCounters } from './frame/counters.ts';
import type { Scope } from './frame/debugger.ts';
import { Reader } from './frame/reader.ts';
import { type CallBehind, callsOf, type Reading } from './parts/calls.ts';
import { stepBack } from './parts/one-step-back.ts';
import { fixedPartsOf, partsOf } from './parts/parts.ts';
import { printParts } from './parts/print-parts.ts';
import type { Assertion } from './source/assertion.ts';

/** What an inspection hands to the failure. */
export interface Behind {
  readonly expressions: { code: string; value: unknown }[];
  readonly values: ValueBehind[];
  readonly calls: readonly CallBehind[];
  /** Why values are missing. It is given once in a process. */
  readonly notice?: string;
}

export function behindOf({ parts, calls }: Reading, limits: Limits): Behind {
  const expressions = parts.map(({ code, value }) => ({ code, value }));
  return { expressions, values: printParts(parts, limits), calls };
}

/** Reads the parts of the subject of `assertion`, whose variables are in `scope`. */
export function readIn(scope: Scope, assertion: Assertion, received: unknown): Reading {
  return withoutCounters(() => withoutClock(() => readParts(scope, assertion, received)));
}

function readParts(frame: Scope, assertion: Assertion, received: unknown): Reading {
  const { subject } = assertion.written;
  if (subject.type === 'Identifier') return stepBack(frame, assertion, received);
  const reader = new Reader(frame, assertion);
  const calls = callsOf(subject, reader);
  if (reader.whole() === undefined) return { parts: fixedPartsOf(assertion, reader), calls };
  const parts = partsOf(assertion, reader);
  const isTrue = parts.length > 0 && reader.gives(received) && reader.isSteady();
  return { parts: isTrue ? parts : [], calls };
}
