import { isThenable } from '@tellwhy/equality/values';
import {
  begin,
  type Entry,
  finish,
  finishWhenAwaited,
  handOut,
  type LooseEnd,
} from '@tellwhy/expect';
import type { ChaiAssertion, Task } from '../host.ts';
import { worker } from '../worker.ts';
import { watchTests } from './test-ends.ts';

/** For strict mode: watches that a chain gets its matcher, and that one under a promise is awaited. */
export function watchChain(
  assertion: ChaiAssertion,
  tests: readonly Task[],
  entry: Entry,
): ChaiAssertion {
  const { prototype } = worker.vitest.chai.Assertion;
  const unused = beginIn(tests, 'no-matcher', 'expect(received)', entry);
  const watch = (chain: ChaiAssertion): ChaiAssertion =>
    new Proxy(chain, {
      get(_, key): unknown {
        if (key === 'not') return watch(chain.not as ChaiAssertion);
        // This skips chai's own proxy, so that the number of frames stays the one that inline
        // snapshots count on.
        if (key === 'resolves' || key === 'rejects')
          return watchForAwait(Reflect.get(prototype, key, chain), key, tests, unused);
        if (key === 'withContext') {
          return (context: { soft?: boolean }): unknown => {
            const next = prototype.withContext.call(chain, context) as ChaiAssertion;
            if (context.soft) return watch(next);
            // Vitest itself checks that a poll is awaited.
            finish(unused);
            return next;
          };
        }
        // Chai's style asserts by reading a property. A matcher reads its flags once it is called.
        if (key !== 'then' && !/^to[A-Z]/.test(String(key))) finish(unused);
        return Reflect.get(chain, key);
      },
    });
  return handOut(watch(assertion), unused, assertion.__flags.object);
}

function watchForAwait(
  assertion: object,
  way: string,
  tests: readonly Task[],
  unused: LooseEnd,
): object {
  const watched: object = new Proxy(assertion, {
    get(_, key): unknown {
      const member: unknown = Reflect.get(assertion, key);
      if (typeof member !== 'function') return member === assertion ? watched : member;
      return function entry(...args: unknown[]): unknown {
        finish(unused);
        const result: unknown = member(...args);
        if (!isThenable(result)) return result;
        return finishWhenAwaited(
          result,
          beginIn(tests, 'not-awaited', `expect(received).${way}.${String(key)}()`, entry),
        );
      };
    },
  });
  return watched;
}

function beginIn(
  tests: readonly Task[],
  kind: LooseEnd['kind'],
  heading: string,
  entry: Entry,
): LooseEnd {
  return begin({ kind, heading, ...watchTests(tests) }, entry);
}
