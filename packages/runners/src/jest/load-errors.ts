import { isThenable } from '@tellwhy/equality/values';
import { loadedByJest } from './circus.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Calls `onError` if the test file or a setup file does not load. Jest has no event for that inside
 * the sandbox, so its two methods for loading are wrapped. Returns a function that unwraps them.
 */
export function watchLoading(onError: (thrown: unknown) => void): () => void {
  const runtimes = loadedByJest(/[\\/]jest-runtime[\\/]build[\\/]index\.js$/).values();
  const undos: (() => void)[] = [];
  const unwrap = (): void => {
    for (const undo of undos.splice(0)) undo();
  };
  const fail = (thrown: unknown): never => {
    unwrap();
    onError(thrown);
    throw thrown;
  };

  for (const exported of runtimes) {
    const methods: Record<string, Method> = Object(exported).default.prototype;
    for (const name of ['requireModule', 'unstable_importModule']) {
      const load = methods[name];
      undos.push(() => Object.assign(methods, { [name]: load }));
      methods[name] = function (...args): unknown {
        // A call with two arguments comes from a module that imports another, and may catch the
        // error.
        if (args.length > 1) return load.apply(this, args);
        try {
          const result = load.apply(this, args);
          return name !== 'requireModule' && isThenable(result)
            ? result.then(undefined, fail)
            : result;
        } catch (thrown) {
          return fail(thrown);
        }
      };
    }
  }
  return unwrap;
}
