import {
  AssertionError,
  type Attempt,
  type BuiltIn,
  builtIns,
  describeSettlement,
  startStackAt,
} from '@tellwhy/expect';
import { type ChaiAssertion, type ChaiMethod, hostGlobal, type Task, type Vitest } from './host.ts';
import { type Judge, type Ruling, rule } from './judge.ts';
import { type PlainTest, plainTests } from './plain-verdicts.ts';
import { dropOwnFrames, WrongSettlement } from './promises.ts';

/** One of Vitest's matchers that now explains itself as ours do. */
export interface Replacement {
  readonly plainTest: PlainTest | undefined;
  /** False once a user or a library has overridden it. */
  isInPlace(): boolean;
}

/** The errors made here, as opposed to those that only pass through. */
export const ownErrors: WeakSet<object> = new WeakSet();

/**
 * Replaces Jest's matchers on chai's prototype. Every way to an assertion ends there, so promises,
 * `expect.soft`, `expect.poll` and `createExpect` stay Vitest's and still get our failures.
 */
export function replaceMatchers({ chai }: Vitest): Map<string, Replacement> {
  const { prototype } = chai.Assertion;
  const tests = plainTests(
    hostGlobal<{ customEqualityTesters: unknown[] }>('$$jest-matchers-object')
      .customEqualityTesters,
  );
  const overridden = hostGlobal<object>('asymmetric-matchers-object');
  const isVerdict = (error: unknown): boolean =>
    error instanceof chai.AssertionError && !(error instanceof AssertionError);
  const replacements = new Map<string, Replacement>();

  for (const [name, matcher] of Object.entries(builtIns)) {
    // Those that do not start with "to" are chai's style in Vitest, and lead to these.
    if (!name.startsWith('to') || !(name in prototype) || name in overridden) continue;
    const judge = { plainTest: tests[name], original: prototype[name], isVerdict };
    chai.util.addMethod(prototype, name, methodFor(name, matcher, judge));
    const method = prototype[name];
    replacements.set(name, { plainTest: tests[name], isInPlace: () => prototype[name] === method });
  }
  return replacements;
}

function methodFor(name: string, matcher: BuiltIn, judge: Judge): ChaiMethod {
  return function (this: ChaiAssertion, ...args: unknown[]): unknown {
    const flags = this.__flags;
    const { object: received, negate, promise = '', message, soft, ssfi } = flags;
    const test = flags['vitest-test'];
    if (soft && test === undefined) return judge.original.apply(this, args);

    const use: Attempt = {
      name,
      matcher,
      received,
      args,
      promise,
      message,
      isNot: negate === true,
    };
    let ruling: Ruling;
    try {
      // Or Vitest would record its own failure, and not throw it.
      flags.soft = false;
      ruling =
        received instanceof WrongSettlement
          ? { error: describeSettlement(new AssertionError(), use, received.value) }
          : rule(this, use, judge);
    } catch (error) {
      ruling = { error: error as Error };
      if (!soft) throw error;
    } finally {
      flags.soft = soft;
    }
    if ('result' in ruling) return soft ? undefined : ruling.result;

    const error = startStackAt(ruling.error, ssfi);
    ownErrors.add(error);
    if (promise !== '') dropOwnFrames(flags.error);
    // Under a promise, Vitest takes care of a soft failure.
    if (!soft || promise !== '' || test === undefined) throw error;
    recordFailure(test, error);
    return undefined;
  };
}

function recordFailure(test: Task, { name, message, stack }: Error): void {
  test.result ??= { state: 'fail' };
  test.result.state = 'fail';
  test.result.errors = [...(test.result.errors ?? []), { name, message, stack }];
}
