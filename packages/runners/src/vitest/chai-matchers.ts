import {
  AssertionError,
  type Attempt,
  type BuiltIn,
  builtIns,
  describeSettlement,
  type Entry,
  startStackAt,
} from '@tellwhy/expect';
import { extendWith } from './extended.ts';
import {
  type ChaiAssertion,
  type ChaiMethod,
  type Flags,
  type HostExpect,
  hostGlobal,
  type Task,
  type Vitest,
} from './host.ts';
import { type Judge, type Ruling, rule } from './judge.ts';
import { type PlainTest, plainTests } from './plain-verdicts.ts';
import { dropOwnFrames, WrongSettlement } from './promises.ts';

/** One of Vitest's matchers that now explains itself as ours do. */
export interface Replacement {
  readonly plainTest: PlainTest | undefined;
  /** False once a user or a library has overridden it. */
  isInPlace(): boolean;
}

/** While the front chain calls a matcher: its own method, which is the one that the user called. */
export const entries: WeakMap<Flags, Entry> = new WeakMap();

/** Vitest adds these two through `extend`, and version 4 does so again for each `createExpect`. */
const EXTENDED = ['toSatisfy', 'toBeOneOf'];

/**
 * Replaces our matchers' namesakes on chai's prototype. Every way to an assertion ends there, so
 * promises, `expect.poll` and `createExpect` stay Vitest's and still get our failures.
 * `onExtended` is called for each `expect` that Vitest has given its two extended matchers.
 */
export function replaceMatchers(
  { chai, expect }: Vitest,
  onExtended: (expect: HostExpect) => void,
): Map<string, Replacement> {
  const { prototype } = chai.Assertion;
  const tests = plainTests(
    hostGlobal<{ customEqualityTesters: unknown[] }>('$$jest-matchers-object')
      .customEqualityTesters,
  );
  const overridden = hostGlobal<object>('asymmetric-matchers-object');
  const isVerdict = (error: unknown): boolean =>
    error instanceof chai.AssertionError && !(error instanceof AssertionError);
  const replacements = new Map<string, Replacement>();
  const methods = new Map<string, ChaiMethod>();

  const replace = (name: string): void => {
    const judge = { plainTest: tests[name], original: prototype[name], isVerdict };
    chai.util.addMethod(prototype, name, methodFor(name, builtIns[name], judge));
    methods.set(name, prototype[name]);
    replacements.set(name, {
      plainTest: tests[name],
      isInPlace: () => prototype[name] === methods.get(name),
    });
  };
  for (const name of Object.keys(builtIns)) {
    // Those that do not start with "to" are chai's style in Vitest, and lead to these.
    if (
      name.startsWith('to') &&
      name in prototype &&
      (!(name in overridden) || EXTENDED.includes(name))
    )
      replace(name);
  }
  onExtended(expect);

  const { extend } = chai.expect;
  chai.expect.extend = function (extended: HostExpect, matchers: object): unknown {
    const result = extendWith(prototype, Object(matchers), (all) =>
      extend.call(this, extended, all),
    );
    if (Object.keys(matchers).join() !== EXTENDED.join()) return result;
    EXTENDED.forEach(replace);
    onExtended(extended);
    return result;
  };
  return replacements;
}

function methodFor(name: string, matcher: BuiltIn, judge: Judge): ChaiMethod {
  return function (this: ChaiAssertion, ...args: unknown[]): unknown {
    const flags = this.__flags;
    const { object: received, negate, promise = '', message, soft } = flags;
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
    const entry = entries.get(flags) ?? flags.ssfi;
    const atUsersLine = <E extends Error>(error: E): E => {
      // After a wait, only the error that Vitest made beforehand has the user's line.
      if (flags.error === undefined) return startStackAt(error, entry);
      dropOwnFrames(flags.error);
      error.stack = flags.error.stack?.replace(/^.*/, () => `${error.name}: ${error.message}`);
      return error;
    };

    let ruling: Ruling;
    try {
      // Or Vitest would record its own failure, and not throw it.
      flags.soft = false;
      ruling =
        received instanceof WrongSettlement
          ? { error: describeSettlement(atUsersLine(new AssertionError()), use, received.value) }
          : rule(this, use, judge, atUsersLine);
    } catch (error) {
      if (!soft) throw error;
      ruling = { error: error instanceof Error ? error : new Error(String(error)) };
    } finally {
      flags.soft = soft;
    }
    if ('result' in ruling) return soft ? undefined : ruling.result;
    // Under a promise, Vitest takes care of a soft failure.
    if (!soft || promise !== '' || test === undefined) throw ruling.error;
    recordFailure(test, ruling.error);
    return undefined;
  };
}

function recordFailure(test: Task, { name, message, stack }: Error): void {
  test.result ??= { state: 'fail' };
  test.result.state = 'fail';
  test.result.errors = [...(test.result.errors ?? []), { name, message, stack }];
}
