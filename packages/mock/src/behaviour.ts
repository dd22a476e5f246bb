import { jestApi } from '@tellwhy/equality';
import { noteIncident } from './incidents.ts';
import type { AnyFunction } from './types.ts';

/** What `whenCalledWith` added: arguments, and the mock that answers them. */
export interface Branch {
  readonly args: unknown[];
  readonly mock: AnyFunction & { mockReset(): unknown };
  readonly behaviour: () => Behaviour;
}

/** What a member of a mocked object starts with, and goes back to when it is reset. */
export interface Defaults {
  readonly name?: string;
  readonly implementation?: AnyFunction;
}

export const UNNAMED = 'jest.fn()';

/** What a mock does when it is called. Resetting a mock replaces this as a whole. */
export class Behaviour {
  name: string;
  standing: AnyFunction | undefined;
  queue: (AnyFunction | undefined)[] = [];
  /**
   * How many entries at the front of the queue were already there when the mock was last cleared.
   */
  leftovers = 0;
  readonly branches: Branch[] = [];
  copiesArguments = false;
  /** Whether the branches are consulted. `withImplementation` suspends them. */
  isBranching = false;
  /** The implementation that `mockThrowIfUnmatched` has set. */
  refusal: AnyFunction | undefined = undefined;

  constructor(defaults: Defaults | undefined) {
    this.name = defaults?.name ?? UNNAMED;
    this.standing = defaults?.implementation;
  }

  /**
   * Picks the implementation for a call of `mock`: a queued one, a matching branch, or the standing
   * one.
   */
  take(mock: AnyFunction, args: unknown[], isConstruction: boolean): AnyFunction | undefined {
    if (this.queue.length > 0) {
      const queued = this.queue.shift();
      if (this.leftovers > 0) {
        this.leftovers--;
        noteIncident(mock, { kind: 'leftover', args });
      }
      if (queued !== undefined || isConstruction) return queued;
    }
    if (!this.isBranching) return this.standing;
    const branch = this.#branchFor(args);
    if (branch !== undefined) return branch.mock;
    const hasDefault = this.standing !== undefined && this.standing !== this.refusal;
    noteIncident(mock, { kind: 'unmatched', args, branches: this.branches, hasDefault });
    return this.standing;
  }

  /**
   * Of the branches that match `args`, finds the first with something queued, or else the latest
   * with an implementation.
   */
  #branchFor(args: unknown[]): Branch | undefined {
    const matching = this.branches.filter((branch) =>
      jestApi.equals(branch.args, args, [jestApi.iterableEquality]),
    );
    return (
      matching.find((branch) => branch.behaviour().queue.length > 0) ??
      matching.findLast(
        (branch) => branch.behaviour().standing !== undefined || branch.behaviour().isBranching,
      )
    );
  }
}
