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
  /** So many at the front of the queue were there when the mock was last cleared. */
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

  /** Takes the implementation for a call of `mock` off the queue, or picks it. */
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

  /** The first branch with something queued, or else the latest one with an implementation. */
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
