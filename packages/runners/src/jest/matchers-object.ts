import { registeredTesters, type Tester } from '@tellwhy/equality';
import { builtInTable, followTable, type MatcherState, session } from '@tellwhy/expect';

const KEY = Symbol.for('$$jest-matchers-object');

type Table = typeof session.matchers;

/**
 * Jest reads the name of the running test from this global. Libraries read it too, and change or
 * replace each of its three parts.
 */
export function shareMatchersObject(): void {
  session.matchers = followTable(Object.assign(builtInTable(), session.matchers));
  /**
   * `registeredTesters` is always the same array. So when a library puts that array back, its
   * earlier contents are restored from here.
   */
  const setAside: Tester[][] = [];
  const shared = {
    get customEqualityTesters(): Tester[] {
      return registeredTesters;
    },
    set customEqualityTesters(testers: Tester[]) {
      const isPutBack = testers === registeredTesters;
      const next = isPutBack ? (setAside.pop() ?? testers) : testers;
      const previous = registeredTesters.splice(0, registeredTesters.length, ...next);
      if (!isPutBack) setAside.push(previous);
    },
    get matchers(): Table {
      return session.matchers;
    },
    set matchers(table: Table) {
      session.matchers = Object.assign(followTable(table), table);
    },
    get state(): MatcherState {
      return session.state;
    },
    set state(state: MatcherState) {
      session.state = state;
    },
  };

  // A copy of Jest's own `expect` may have defined the global already.
  const earlier: object | undefined = Reflect.get(globalThis, KEY);
  if (earlier === undefined) Object.defineProperty(globalThis, KEY, { value: shared });
  else
    Object.defineProperties(
      earlier,
      Object.getOwnPropertyDescriptors(Object.assign(shared, earlier)),
    );
}
