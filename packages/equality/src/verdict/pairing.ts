import { type Lists, SearchOrder } from './search-order.ts';

/**
 * A search that yields pairs of a needle and a candidate, and is sent whether they agree. It is a
 * generator so that each walk can compare them in its own way.
 */
export type Questions = Generator<[needle: unknown, candidate: unknown], boolean, boolean>;

export function answer(
  questions: Questions,
  agree: (needle: unknown, candidate: unknown) => boolean,
): boolean {
  let step = questions.next();
  while (!step.done) step = questions.next(agree(...step.value));
  return step.value;
}

/** Gives each needle of a search a candidate of its own: a matching in a bipartite graph. */
export class Pairing {
  /** For each candidate, the index of the needle that has taken it. */
  readonly owners: (number | undefined)[];
  readonly #search: Lists;
  readonly #order: SearchOrder;
  /**
   * For each group of candidates, how many at its start are taken. A taken one is never free again.
   */
  readonly #cursors = new Map<readonly number[], number>();

  constructor(search: Lists) {
    this.#search = search;
    this.#order = new SearchOrder(search);
    this.owners = search.candidates.map(() => undefined);
  }

  /**
   * Finds a candidate for needle `index`, moving other needles to other candidates if it has to.
   */
  *place(index: number): Questions {
    const { needles, candidates } = this.#search;
    /**
     * For each needle that may have to move: its candidate, and the needle that wants that
     * candidate.
     */
    const reached = new Map<number, [candidate: number, by: number] | undefined>([
      [index, undefined],
    ]);
    for (const needle of reached.keys()) {
      const free = yield* this.#findFree(needle);
      if (free !== undefined) {
        for (
          let move: [number, number] | undefined = [free, needle];
          move;
          move = reached.get(move[1])
        ) {
          this.owners[move[0]] = move[1];
        }
        return true;
      }
      for (const [candidate, owner] of this.owners.entries()) {
        if (owner === undefined || reached.has(owner)) continue;
        if (yield [needles[needle], candidates[candidate]]) reached.set(owner, [candidate, needle]);
      }
    }
    return false;
  }

  *#findFree(index: number): Generator<[unknown, unknown], number | undefined, boolean> {
    const needle = this.#search.needles[index];
    for (const group of this.#order.groupsFor(needle)) {
      let start = this.#cursors.get(group) ?? 0;
      while (this.owners[group[start]] !== undefined) start++;
      if (start > 1) this.#cursors.set(group, start);
      for (let at = start; at < group.length; at++) {
        if (this.owners[group[at]] !== undefined) continue;
        if (yield [needle, this.#search.candidates[group[at]]]) return group[at];
      }
    }
    return undefined;
  }
}

export function* pairAll(search: Lists): Questions {
  if (search.needles.length !== search.candidates.length) return false;
  const pairing = new Pairing(search);
  for (let index = 0; index < search.needles.length; index++) {
    if (!(yield* pairing.place(index))) return false;
  }
  return true;
}
