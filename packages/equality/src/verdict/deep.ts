import type { Ancestors } from '../ancestors.ts';
import type { Reading } from '../readings.ts';
import type { Fields } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { endless } from '../runtime/bounds.ts';
import type { Step } from '../steps.ts';
import {
  type JestApi,
  type Mismatch,
  type Rulebook,
  type Search,
  sidesOf,
  type Walk,
} from '../walk.ts';
import { differAtSight, isSameLeaf } from './glance.ts';
import { pairAll } from './pairing.ts';
import type { Progress } from './progress.ts';
import { isLarge, SearchOrder } from './search-order.ts';

interface Verdict extends Progress, Pick<Walk, 'jestApi' | 'open' | 'mismatch'> {
  readonly maxDepth: number;
  readonly examine: Rulebook;
}

/** A comparison that yields the comparisons it depends on, and is sent their verdicts. */
interface Task extends Generator<Task, boolean, boolean> {}

/** Does what `verdict.part` does, without using the call stack. */
export function compareDeep(
  received: unknown,
  expected: unknown,
  rules: Rules,
  verdict: Verdict,
): boolean {
  const tasks = [comparePair(received, expected, rules, verdict)];
  let isEqual = true;
  while (tasks.length > 0) {
    const step: IteratorResult<Task, boolean> = tasks[tasks.length - 1].next(isEqual);
    if (step.done) {
      isEqual = step.value;
      tasks.pop();
    } else {
      tasks.push(step.value);
    }
  }
  return isEqual;
}

function* comparePair(received: unknown, expected: unknown, rules: Rules, verdict: Verdict): Task {
  verdict.spend(1);
  const known = verdict.known(received, expected, rules);
  if (known !== undefined) return known;
  if (verdict.ancestors.depth > verdict.maxDepth)
    throw endless('maxDepth', 'the values go deeper and deeper');

  const start = verdict.startPair();
  const agenda = new Agenda(verdict);
  let isEqual = verdict.examine(received, expected, rules, agenda);
  for (let index = 0; isEqual && index < agenda.tasks.length; index++) {
    isEqual = yield agenda.tasks[index];
  }
  return verdict.endPair(received, expected, rules, start, isEqual);
}

/**
 * Compares the parts under `keys`, or that many indices. It is one task that reads each part in
 * turn, and not a task for each part, because a deep value may also be wide.
 */
function* compareParts(
  received: Fields,
  expected: Fields,
  keys: readonly PropertyKey[] | number,
  rules: Rules,
  verdict: Verdict,
): Task {
  for (let index = (typeof keys === 'number' ? keys : keys.length) - 1; index >= 0; index--) {
    const key = typeof keys === 'number' ? index : keys[index];
    const held = received[key];
    const wanted = expected[key];
    if (isSameLeaf(held, wanted, rules)) verdict.spend(1);
    else if (!(yield comparePair(held, wanted, rules, verdict))) return false;
  }
  return true;
}

function* compareSequence(reading: Reading, rules: Rules, verdict: Verdict): Task {
  for (let index = 0; reading.has(index); index++) {
    if (!(yield comparePair(reading.received[index], reading.expected[index], rules, verdict)))
      return false;
  }
  return reading.isEven;
}

function* find(
  needle: unknown,
  search: Search,
  order: SearchOrder,
  rules: Rules,
  verdict: Verdict,
): Task {
  if (search.holds?.(needle)) return true;
  for (const candidate of order.candidatesFor(needle)) {
    const sides = sidesOf(search, needle, candidate);
    if (isLarge(search) && differAtSight(...sides, rules)) continue;
    if (yield comparePair(...sides, rules, verdict)) return true;
  }
  return false;
}

function* pair(search: Search, rules: Rules, verdict: Verdict): Task {
  const questions = pairAll(search);
  let step = questions.next();
  while (!step.done)
    step = questions.next(yield comparePair(...sidesOf(search, ...step.value), rules, verdict));
  return step.value;
}

/**
 * A walk that queues what the rulebook asks for one pair as tasks, to run after the rulebook
 * returns.
 */
class Agenda implements Walk {
  readonly ancestors: Ancestors;
  readonly jestApi: JestApi;
  readonly tasks: Task[] = [];
  readonly #verdict: Verdict;

  constructor(verdict: Verdict) {
    this.ancestors = verdict.ancestors;
    this.jestApi = verdict.jestApi;
    this.#verdict = verdict;
  }

  part(received: unknown, expected: unknown, rules: Rules): boolean {
    if (isSameLeaf(received, expected, rules)) this.#verdict.spend(1);
    else this.tasks.push(comparePair(received, expected, rules, this.#verdict));
    return true;
  }

  fields(received: Fields, expected: Fields, keys: readonly PropertyKey[], rules: Rules): boolean {
    this.tasks.push(compareParts(received, expected, keys, rules, this.#verdict));
    return true;
  }

  items(
    received: ArrayLike<unknown>,
    expected: ArrayLike<unknown>,
    rules: Rules,
    isPadded = false,
  ): boolean {
    if (received.length !== expected.length && !isPadded)
      return this.mismatch('size', received, expected, rules);
    // A list can be read as `Fields`, with its indices as keys.
    const [held, wanted] = [received, expected] as unknown[] as Fields[];
    const length = Math.max(received.length, expected.length);
    this.tasks.push(compareParts(held, wanted, length, rules, this.#verdict));
    return true;
  }

  open(received: Fields, expected: Fields, rules: Rules): Reading | undefined {
    return this.#verdict.open(received, expected, rules);
  }

  sequence(reading: Reading, rules: Rules): boolean {
    this.tasks.push(compareSequence(reading, rules, this.#verdict));
    return true;
  }

  search(search: Search, rules: Rules): boolean {
    if (search.isPairing) {
      this.tasks.push(pair(search, rules, this.#verdict));
      return true;
    }
    const order = new SearchOrder(search);
    for (const needle of search.needles)
      this.tasks.push(find(needle, search, order, rules, this.#verdict));
    return true;
  }

  mismatch(
    kind: Mismatch,
    received: unknown,
    expected: unknown,
    rules: Rules,
    step?: Step,
  ): boolean {
    return this.#verdict.mismatch(kind, received, expected, rules, step);
  }
}
