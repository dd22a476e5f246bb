import { jestApi } from '@tellwhy/equality';
import type { AnyFunction } from './types.ts';

/** What `whenCalledWith` added: arguments, and the mock that answers them. */
export interface Branch {
  readonly args: unknown[];
  readonly mock: AnyFunction & { mockReset(): unknown };
  readonly behaviour: () => Behaviour;
}

/** What a mock does when it is called. Resetting a mock replaces this as a whole. */
export class Behaviour {
  name = 'jest.fn()';
  standing: AnyFunction | undefined = undefined;
  queue: (AnyFunction | undefined)[] = [];
  readonly branches: Branch[] = [];
  copiesArguments = false;
  /** Whether the branches are consulted. `withImplementation` suspends them. */
  isBranching = false;

  /** Takes the implementation for a call off the queue, or picks it. */
  take(args: unknown[], isConstruction: boolean): AnyFunction | undefined {
    if (this.queue.length > 0) {
      const queued = this.queue.shift();
      if (queued !== undefined || isConstruction) return queued;
    }
    return (this.isBranching ? this.#branchFor(args)?.mock : undefined) ?? this.standing;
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
