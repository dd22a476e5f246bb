import { isThenable } from '@tellwhy/equality/values';

/** One call of a test's function. With `hasDone`, the last argument is the callback that ends it. */
export interface TestCall {
  readonly args: unknown[];
  readonly hasDone: boolean;
  call(args: unknown[]): unknown;
}

/**
 * Returns the failure of a test in a list, which is empty if there is none, as `undefined` can be
 * thrown too.
 */
type Verdict = () => unknown[] | Promise<unknown[]>;

type Done = (error?: unknown) => void;

/**
 * Calls the function of a test. If it ends without an error, `verdict` may still fail it. The
 * runner then applies its own rules, such as that of `test.failing`. Unlike Mocha's adapter, this
 * catches no error, because Bun would print the place where it is thrown again.
 */
export function callToVerdict({ call, args, hasDone }: TestCall, verdict: Verdict): unknown {
  const endWith = (fail: Done): unknown => {
    const failures = verdict();
    return isThenable(failures) ? failures.then((all) => fail(...all)) : fail(...failures);
  };
  if (hasDone) {
    const done = args.at(-1) as Done;
    return call(args.with(-1, (error: unknown) => void (error ? done(error) : endWith(done))));
  }
  const result = call(args);
  return isThenable(result) ? Promise.resolve(result).then(() => endWith(raise)) : endWith(raise);
}

function raise(...failures: unknown[]): void {
  for (const failure of failures) throw failure;
}
