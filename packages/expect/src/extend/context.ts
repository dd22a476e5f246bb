import { jestApi, registeredTesters } from '@tellwhy/equality';
import { globalState } from '@tellwhy/equality/runtime';
import { settings } from '../settings.ts';
import { session } from '../state.ts';
import type { MatcherContext, MatcherUtils } from '../types/extend.ts';

const loaded = globalState('utils', (): { utils?: MatcherUtils['utils'] } => ({}));

/**
 * Returns `this.utils`. Loading it takes some 30 ms, so that waits until there is a custom matcher.
 */
export function matcherUtils(): MatcherUtils['utils'] {
  const { iterableEquality, subsetEquality } = jestApi;
  loaded.utils ??= { ...require('jest-matcher-utils'), iterableEquality, subsetEquality };
  return loaded.utils as MatcherUtils['utils'];
}

/** The `this` of a custom matcher. */
export function matcherContext(own: Partial<MatcherContext>): MatcherContext {
  return {
    ...session.state,
    ...(settings.expand !== undefined && { expand: settings.expand }),
    customTesters: registeredTesters,
    dontThrow(): void {},
    equals: jestApi.equals,
    get utils(): MatcherUtils['utils'] {
      return matcherUtils();
    },
    set utils(value: MatcherUtils['utils']) {
      Object.defineProperty(this, 'utils', {
        value,
        configurable: true,
        enumerable: true,
        writable: true,
      });
    },
    ...own,
  };
}
