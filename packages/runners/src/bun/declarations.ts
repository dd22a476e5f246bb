import { isArray, isThenable } from '@tellwhy/equality/values';
import type { Spared } from '@tellwhy/snapshot';
import { framesIn } from '@tellwhy/stack';
import type { TestCall } from '../lifecycle/verdict.ts';
import { notingFailure } from './noting.ts';

export type Callable = (...args: unknown[]) => unknown;

/** A test, or the tests of one `each`. */
interface Declared extends Spared {
  /** How many tests it stands for. */
  readonly count: number;
  /** Its stack starts where the test was declared. */
  readonly origin: Error;
}

/** The chain before a title, such as `describe.skip.each(rows)`. */
interface Way {
  readonly isSuite: boolean;
  readonly words: readonly string[];
  /** The rows of `each`, as they were given. */
  readonly table?: unknown;
}

/** Makes the call. `isFailing` says that the test is meant to fail. */
type Around = (call: TestCall, isFailing: boolean) => unknown;

/** Matches the members that take arguments first, and return the function that takes the title. */
const PREFACES = /^(?:each|for|if|\w+If|extend)$/;

/** What one file has declared. Bun tells a hook only of the tests that it runs. */
export class Declarations {
  readonly #tests: Declared[] = [];
  /** The suites whose functions have not come to their end. */
  readonly #unfinished = new Set<Spared>();
  readonly #around: Around;
  #suite: Spared = { titles: [] };
  #depth = 0;

  constructor(around: Around) {
    this.#around = around;
  }

  /** The suite that is being declared, and how many titles it has once Bun has filled them in. */
  get suite(): Spared & { readonly depth: number } {
    return { ...this.#suite, depth: this.#depth };
  }

  /** Whether all of these tests were declared through the functions that Tellwhy watches. */
  hasAll(tests: readonly (readonly string[])[]): boolean {
    const names = new Set(this.#tests.map(({ titles }) => titles.join(' ')));
    return tests.every((titles) => names.has(titles.join(' ')) || this.#find(titles.join(' ')));
  }

  /** The stack frame in `file` that declared a test. */
  frameOf(name: string, file: string): string | undefined {
    const stack = this.#find(name)?.origin.stack ?? '';
    return framesIn(stack).find(({ path }) => path === file)?.text;
  }

  /** The tests that may not be among those that have `passed`. */
  spared(passed: readonly (readonly string[])[]): Spared[] {
    const total = this.#tests.reduce((sum, { count }) => sum + count, 0);
    if (passed.length === total) return [...this.#unfinished];
    const left = new Map<string, number>();
    for (const titles of passed) left.set(titles.join(' '), (left.get(titles.join(' ')) ?? 0) + 1);
    const open = this.#tests.filter(({ titles, isCutShort }) => {
      const runs = isCutShort ? 0 : (left.get(titles.join(' ')) ?? 0);
      left.set(titles.join(' '), runs - 1);
      return runs <= 0;
    });
    return [...this.#unfinished, ...open];
  }

  /** Notes a call of `test` or `describe`, and gives the arguments to go on with. */
  add({ isSuite, words, table }: Way, args: unknown[]): unknown[] {
    const rows = table === undefined ? undefined : countRows(table);
    const place = this.#placeOf(args[0], rows !== undefined);
    if (!isSuite) {
      const isFailing = words.some((word) => /^(?:failing|fails|todo)$/.test(word));
      this.#tests.push({ ...place, count: rows ?? 1, origin: new Error() });
      return withBody(args, (body, self, given) => {
        // The last argument is `done`, unless it comes from a row.
        const last = given.at(-1);
        const hasDone =
          typeof last === 'function' &&
          body.length >= given.length &&
          !(isArray(table) && table.flat().includes(last));
        const call = (all: unknown[]): unknown => callBody(body, self, all);
        return this.#around({ args: given, hasDone, call }, isFailing);
      });
    }
    let left = rows ?? 1;
    const depth = this.#depth + 1;
    this.#unfinished.add(place);
    const finish = (): void => {
      if (--left === 0) this.#unfinished.delete(place);
    };
    // Bun runs the functions of suites one after another, and not one inside another.
    const apply = (body: Callable, self: unknown, row: unknown[]): unknown => {
      this.#suite = place;
      this.#depth = depth;
      const result = notingFailure(place.titles, () => body.apply(self, row));
      return isThenable(result) ? result.then(finish) : finish();
    };
    return withBody(args, apply);
  }

  #find(name: string): Declared | undefined {
    return this.#tests.findLast(({ titles, isCutShort }) =>
      isCutShort ? name.startsWith(titles.join(' ')) : name === titles.join(' '),
    );
  }

  /**
   * Returns the titles of a declaration. If Bun fills a title in or makes it up, only its start is
   * known.
   */
  #placeOf(title: unknown, isTemplate: boolean): Spared {
    if (this.#suite.isCutShort) return this.#suite;
    const text = typeof title === 'string' ? title : '';
    const isCutShort = isTemplate || text === '';
    const known = isTemplate ? text.split(/[%$]/, 1)[0] : text;
    return { titles: [...this.#suite.titles, known], isCutShort };
  }
}

function withBody(args: unknown[], apply: ProxyHandler<Callable>['apply']): unknown[] {
  const last = args.findLastIndex((argument) => typeof argument === 'function');
  return last === -1 ? args : args.with(last, new Proxy(args[last] as Callable, { apply }));
}

/** Calls the user's function. In a stack, this frame marks where the user's frames end. */
export function callBody(body: Callable, self: unknown, args: unknown[]): unknown {
  const result = body.apply(self, args);
  // Not a tail call, which would take this frame off the stack.
  return result;
}

/**
 * Wraps `test` or `describe`, with all its variants, so that each use is noted in `declarations()`.
 */
export function watched(declare: Callable, way: Way, declarations: () => Declarations): Callable {
  return new Proxy(declare, {
    get(target, key): unknown {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function' || typeof key !== 'string' || key in Function.prototype)
        return member;
      if (/^(?:before|after|around)/.test(key)) return member.bind(target);
      const isSuite = way.isSuite || key === 'describe' || key === 'suite';
      const next = { ...way, isSuite, words: [...way.words, key] };
      if (!PREFACES.test(key)) return watched(member as Callable, next, declarations);
      return (...args: unknown[]): Callable => {
        const table = key === 'each' || key === 'for' ? (args[0] ?? []) : way.table;
        return watched(member.apply(target, args), { ...next, table }, declarations);
      };
    },
    apply: (target, _, args) => target(...declarations().add(way, args)),
  });
}

/**
 * Returns NaN for a table in a template literal, so that `spared` never takes the count for
 * complete.
 */
function countRows(table: unknown): number {
  return isArray(table) && !('raw' in table) ? table.length : Number.NaN;
}
