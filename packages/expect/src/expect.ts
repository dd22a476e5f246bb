import {
  any,
  anything,
  arrayContaining,
  arrayOf,
  closeTo,
  not,
  objectContaining,
  stringContaining,
  stringMatching,
} from '@tellwhy/asymmetric';
import { globalState } from '@tellwhy/equality';
import { assertions, extractExpectedAssertionsErrors, hasAssertions } from './assertion-count.ts';
import { addBuiltIn } from './chain/built-in.ts';
import { Chain } from './chain/chain.ts';
import { addEqualityTesters, extend } from './extend/extend.ts';
import { builtIns } from './matchers/built-ins.ts';
import { session } from './state.ts';
import type { Expect } from './types/expect.ts';
import type { MatcherState, MatchersObject } from './types/extend.ts';

function createExpect(): Expect {
  for (const [name, matcher] of Object.entries(builtIns)) addBuiltIn(name, matcher);

  function expect(received: unknown, ...rest: unknown[]): unknown {
    if (session.begin !== undefined) return session.begin(received, ...rest);
    if (rest.length > 0) throw new Error('Expect takes at most one argument.');
    return new Chain(received, false, '');
  }

  const whole = Object.assign(expect, {
    any,
    anything,
    arrayContaining,
    arrayOf,
    closeTo,
    objectContaining,
    stringContaining,
    stringMatching,
    not: { ...not },
    extend: (matchers: MatchersObject): void => extend(whole, matchers),
    addEqualityTesters,
    assertions,
    hasAssertions,
    extractExpectedAssertionsErrors,
    getState: (): MatcherState => session.state,
    setState(state: Partial<MatcherState>): void {
      Object.assign(session.state, state);
    },
    addSnapshotSerializer(): never {
      throw new Error(
        "Snapshots are kept by the runner. Add preset: 'tellwhy' to Jest, or plugins: [tellwhy()] to Vitest.",
      );
    },
  });
  // The chain gets its matchers at run time, so its type is declared and not inferred.
  return whole as Expect;
}

/**
 * Starts an assertion on a value.
 *
 * @example
 * expect({ id: 7, name: 'Ada' }).toMatchObject({ id: expect.any(Number) });
 */
export const expect: Expect = globalState('expect', createExpect);
