import * as asymmetric from '@tellwhy/asymmetric';
import { globalState } from '@tellwhy/equality/runtime';
import { announceCore } from './announce-core.ts';
import { assert } from './assert.ts';
import { assertions, extractExpectedAssertionsErrors, hasAssertions } from './assertion-count.ts';
import { addBuiltIn } from './chain/built-in.ts';
import { Chain } from './chain/chain.ts';
import { poll, soft, startChain } from './chain/start.ts';
import { asymmetricBuiltIns } from './extend/built-in-asymmetric.ts';
import { addEqualityTesters, extend } from './extend/extend.ts';
import { addSnapshots } from './extend/snapshots.ts';
import { builtIns } from './matchers/built-ins.ts';
import { blankError, setFailure, setResult } from './report/assertion-error.ts';
import { startStackAt } from './report/error-stack.ts';
import { settings } from './settings.ts';
import { session } from './state.ts';
import type { Expect } from './types/expect.ts';
import type { MatcherState, MatchersObject } from './types/extend.ts';

const { takingOnly } = asymmetric;

function createExpect(): Expect {
  for (const [name, matcher] of Object.entries(builtIns)) addBuiltIn(name, matcher);

  function expect(received: unknown, ...rest: unknown[]): unknown {
    if (session.begin !== undefined) return session.begin(received, rest, expect);
    const isPlain = rest.length === 0 && settings.strict === false;
    const chain = isPlain
      ? new Chain(received, false, '', undefined)
      : startChain(received, rest, expect);
    // This must not be a tail call, which would take this frame off the stack in Bun and Safari.
    return chain;
  }

  const whole = Object.assign(expect, asymmetricBuiltIns(false), {
    any: takingOnly(1, asymmetric.any),
    anything: takingOnly(0, asymmetric.anything),
    ...invertibles(asymmetric),
    not: { ...asymmetricBuiltIns(true), ...invertibles(asymmetric.not) },
    soft,
    poll,
    assert,
    unreachable,
    extend: (matchers: MatchersObject): void => extend(whole, matchers),
    addEqualityTesters,
    assertions,
    hasAssertions,
    extractExpectedAssertionsErrors,
    getState: (): MatcherState => session.state,
    setState(state: Partial<MatcherState>): void {
      session.checksCounts = true;
      Object.assign(session.state, state);
    },
  });
  addSnapshots(whole);
  announceCore(whole);
  // The chain gets its matchers at run time, so its type is declared and not inferred.
  return whole as unknown as Expect;
}

/**
 * Picks the asymmetric matchers that have a `not` form, from `asymmetric` or from `asymmetric.not`.
 */
function invertibles(side: typeof asymmetric.not): typeof asymmetric.not {
  return {
    approximately: takingOnly(2, side.approximately),
    arrayContaining: takingOnly(1, side.arrayContaining),
    arrayInAnyOrder: takingOnly(1, side.arrayInAnyOrder),
    arrayOf: takingOnly(1, side.arrayOf),
    closeTo: takingOnly(2, side.closeTo),
    objectContaining: takingOnly(1, side.objectContaining),
    schemaMatching: takingOnly(1, side.schemaMatching),
    strictlyEqualTo: takingOnly(1, side.strictlyEqualTo),
    stringContaining: takingOnly(1, side.stringContaining),
    stringMatching: takingOnly(1, side.stringMatching),
  };
}

function unreachable(what?: string): never {
  const message = `expected ${what ? `"${what}" ` : ''}not to be reached`;
  const error = startStackAt(setFailure(blankError(), { heading: message }), unreachable);
  setResult(error, { message, pass: false });
  throw error;
}

/**
 * Starts an assertion on a value. A message, if one is given, comes first in its failure.
 *
 * @example
 * expect({ id: 7, name: 'Ada' }).toMatchObject({ id: expect.any(Number) });
 */
export const expect: Expect = globalState('expect', createExpect);
