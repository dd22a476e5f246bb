import { isThenable } from '@tellwhy/equality';

/** Gets what a test threw, and gives what it is to fail with. Lists, as `undefined` can be thrown too. */
export type Conclude = (thrown: unknown[]) => unknown[] | Promise<unknown[]>;

type Done = (error?: unknown) => void;

/**
 * Calls the function of a test, and has it end as `conclude` says. The runner then applies its own
 * rules to that end, such as that the test must fail. With `hasDone`, the last argument ends it.
 */
export function callToVerdict(
  call: (args: unknown[]) => unknown,
  args: unknown[],
  hasDone: boolean,
  conclude: Conclude,
): unknown {
  const endWith = (thrown: unknown[], fail: Done): unknown => {
    const failures = conclude(thrown);
    return isThenable(failures) ? failures.then((all) => fail(...all)) : fail(...failures);
  };
  const end = (...thrown: unknown[]): unknown => endWith(thrown, rethrow);
  const done: Done = (error) => void endWith(error ? [error] : [], args.at(-1) as Done);

  let result: unknown;
  try {
    result = call(hasDone ? args.with(-1, done) : args);
  } catch (thrown) {
    return end(thrown);
  }
  if (hasDone) return result;
  return isThenable(result) ? Promise.resolve(result).then(() => end(), end) : end();
}

function rethrow(...failures: unknown[]): void {
  for (const failure of failures) throw failure;
}
