import { kindOfRun } from '@tellwhy/journal';
import type { ChaiAssertion, ChaiMethod } from './host.ts';
import { softly } from './matchers.ts';
import { tryToLoad, worker } from './worker.ts';

const MATCHERS = [
  'matchSnapshot',
  'toMatchSnapshot',
  'toMatchInlineSnapshot',
  'toMatchFileSnapshot',
  'toThrowErrorMatchingSnapshot',
  'toThrowErrorMatchingInlineSnapshot',
];

/**
 * Wraps Vitest's snapshot matchers, so that a mismatch is explained by path. Vitest still compares,
 * counts, writes and throws.
 */
export function wrapSnapshots(): void {
  const { prototype } = worker.vitest.chai.Assertion;
  for (const name of MATCHERS.filter((it) => it in prototype)) {
    const apply = name === 'toMatchFileSnapshot' ? matchFile : matching(name);
    // A proxy keeps chai's guard against a matcher that is read as a property.
    prototype[name] = new Proxy(prototype[name], { apply });
  }
}

function matching(name: string): ProxyHandler<ChaiMethod>['apply'] {
  const isInline = name.includes('Inline');
  return function entry(original, assertion: ChaiAssertion, args): unknown {
    const flags = assertion?.__flags;
    if (flags?.['vitest-test'] === undefined) return Reflect.apply(original, assertion, args);
    followState();
    // For a promise, Vitest has already made an error with the user's line.
    const { error } = flags;
    const match = (): unknown => {
      try {
        return Reflect.apply(original, assertion, args);
      } catch (thrown) {
        tryToLoad()?.explainSnapshot(thrown, name, entry, error);
        throw thrown;
      }
    };
    if (isInline) flags.error ??= __INLINE_SNAPSHOT__INLINE_SNAPSHOT_OFFSET_2__();
    try {
      return flags.soft ? softly(flags, match) : match();
    } finally {
      flags.error = error;
    }
  };
}

/**
 * Vitest finds the call of an inline snapshot by counting frames from a function with a certain name.
 * This name holds both the one of its older versions and that of the newer. Each means two frames down.
 */
function __INLINE_SNAPSHOT__INLINE_SNAPSHOT_OFFSET_2__(): Error {
  const error = new Error('snapshot');
  // Not a tail call, which would take this frame off the stack in Safari.
  return error;
}

function matchFile(original: ChaiMethod, assertion: ChaiAssertion, args: unknown[]): unknown {
  followState();
  const result = Reflect.apply(original, assertion, args);
  // Vitest makes its error after a wait, and so without the user's line.
  const site = new Error();
  Error.captureStackTrace?.(site, matchFile);
  // A handler on `result` would make Vitest think that the test has awaited it.
  const promise = assertion.__flags['vitest-test']?.promises?.at(-1);
  promise?.catch((thrown) =>
    tryToLoad()?.explainSnapshot(thrown, 'toMatchFileSnapshot', matchFile, site),
  );
  return result;
}

/** Only `tellwhy accept` needs to know where a snapshot is kept. */
function followState(): void {
  if (kindOfRun === 'explain')
    tryToLoad()?.followSnapshots(worker.vitest.expect.getState().snapshotState);
}
