import { endless } from '../bounds.ts';
import { isSameLeaf } from '../kinds/leaves.ts';
import type { Reading } from '../reading.ts';
import type { Fields } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Trail } from '../trail.ts';
import type { Mismatch, Search, Step, Walk } from '../walk.ts';
import { Candidates } from './candidates.ts';
import { pairAll } from './pairing.ts';
import type { Verdict } from './verdict.ts';

/** A comparison that yields the comparisons it depends on, and is sent their verdicts. */
interface Task extends Generator<Task, boolean, boolean> {}

/** Does what `verdict.part` does, without using the call stack. */
export function compareDeep(a: unknown, b: unknown, rules: Rules, verdict: Verdict): boolean {
  const tasks = [comparePair(a, b, rules, verdict)];
  let equal = true;
  while (tasks.length > 0) {
    const step: IteratorResult<Task, boolean> = tasks[tasks.length - 1].next(equal);
    if (step.done) {
      equal = step.value;
      tasks.pop();
    } else {
      tasks.push(step.value);
    }
  }
  return equal;
}

function* comparePair(a: unknown, b: unknown, rules: Rules, verdict: Verdict): Task {
  verdict.spend(1);
  const { cost } = verdict;
  const known = verdict.recall(a, b, rules);
  if (known !== undefined) return known;

  const { top, assumptions } = verdict.trail;
  const { mark } = verdict;
  if (verdict.trail.depth > verdict.maxDepth)
    throw endless('maxDepth', 'the values go deeper and deeper');
  const agenda = new Agenda(verdict);
  let equal = verdict.examine(a, b, rules, agenda);
  for (let index = 0; equal && index < agenda.tasks.length; index++) {
    equal = yield agenda.tasks[index];
  }
  verdict.trail.backTo(top);
  return verdict.conclude(a, b, rules, equal, cost, mark, assumptions);
}

/** One task for all the parts, which are read when their turn comes: a wide value may be deep too. */
function* compareParts(
  a: Fields,
  b: Fields,
  keys: readonly PropertyKey[] | number,
  rules: Rules,
  verdict: Verdict,
): Task {
  for (let index = (typeof keys === 'number' ? keys : keys.length) - 1; index >= 0; index--) {
    const key = typeof keys === 'number' ? index : keys[index];
    const first = a[key];
    const second = b[key];
    if (isSameLeaf(first, second, rules)) verdict.spend(1);
    else if (!(yield comparePair(first, second, rules, verdict))) return false;
  }
  return true;
}

function* compareSequence(reading: Reading, rules: Rules, verdict: Verdict): Task {
  for (let index = 0; reading.has(index); index++) {
    if (!(yield comparePair(reading.a[index], reading.b[index], rules, verdict))) return false;
  }
  return reading.isEven;
}

function* find(needle: unknown, candidates: Candidates, rules: Rules, verdict: Verdict): Task {
  if (candidates.surelyHold(needle)) return true;
  for (const candidate of candidates.inOrderFor(needle)) {
    if (candidates.isHopeless(needle, candidate, rules)) continue;
    if (yield comparePair(needle, candidate, rules, verdict)) return true;
  }
  return false;
}

function* pair(search: Search, rules: Rules, verdict: Verdict): Task {
  const questions = pairAll(search);
  let step = questions.next();
  while (!step.done) step = questions.next(yield comparePair(...step.value, rules, verdict));
  return step.value;
}

/** Writes down what the rulebook asks of one pair, to be done after it has returned. */
class Agenda implements Walk {
  readonly trail: Trail;
  readonly tasks: Task[] = [];
  readonly #verdict: Verdict;

  constructor(verdict: Verdict) {
    this.trail = verdict.trail;
    this.#verdict = verdict;
  }

  part(a: unknown, b: unknown, rules: Rules): boolean {
    if (isSameLeaf(a, b, rules)) this.#verdict.spend(1);
    else this.tasks.push(comparePair(a, b, rules, this.#verdict));
    return true;
  }

  fields(a: Fields, b: Fields, keys: readonly PropertyKey[], rules: Rules): boolean {
    this.tasks.push(compareParts(a, b, keys, rules, this.#verdict));
    return true;
  }

  items(a: ArrayLike<unknown>, b: ArrayLike<unknown>, rules: Rules, isPadded = false): boolean {
    if (a.length !== b.length && !isPadded) return this.mismatch('size', a, b, rules);
    // Indices are keys too.
    const [first, second] = [a, b] as unknown[] as Fields[];
    this.tasks.push(
      compareParts(first, second, Math.max(a.length, b.length), rules, this.#verdict),
    );
    return true;
  }

  open(a: Fields, b: Fields): Reading | undefined {
    return this.#verdict.open(a, b);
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
    const candidates = new Candidates(search);
    for (const needle of search.needles) {
      this.tasks.push(find(needle, candidates, rules, this.#verdict));
    }
    return true;
  }

  mismatch(mismatch: Mismatch, a: unknown, b: unknown, rules: Rules, step?: Step): boolean {
    return this.#verdict.mismatch(mismatch, a, b, rules, step);
  }
}
