import { Behaviour, type Defaults } from './behaviour.ts';
import { emptyRecords } from './records.ts';
import { registry } from './registry.ts';
import type { MockRecords } from './types.ts';

/** The records and the behaviour of one mock, kept in step with `clearAllMocks` and `resetAllMocks`. */
export class MockState {
  #records: MockRecords | undefined = undefined;
  #behaviour: Behaviour | undefined = undefined;
  #clears = 0;
  #resets = 0;
  readonly #defaults: Defaults | undefined;

  constructor(defaults?: Defaults) {
    this.#defaults = defaults;
  }

  get records(): MockRecords {
    this.#catchUp();
    this.#records ??= emptyRecords();
    return this.#records;
  }

  set records(records: MockRecords) {
    this.#catchUp();
    this.#records = records;
  }

  get behaviour(): Behaviour {
    this.#catchUp();
    this.#behaviour ??= new Behaviour(this.#defaults);
    return this.#behaviour;
  }

  /**
   * Returns the records and the behaviour for a call, checking for a global clear or reset only
   * once.
   */
  forCall(): { records: MockRecords; behaviour: Behaviour } {
    const { records } = this;
    this.#behaviour ??= new Behaviour(this.#defaults);
    return { records, behaviour: this.#behaviour };
  }

  /** Forgets the calls. As in Jest, the queue of `Once` values stays. */
  clear(): void {
    this.#records = undefined;
    if (this.#behaviour !== undefined) this.#behaviour.leftovers = this.#behaviour.queue.length;
  }

  reset(): void {
    for (const branch of this.behaviour.branches) branch.mock.mockReset();
    this.#records = undefined;
    this.#behaviour = undefined;
  }

  #catchUp(): void {
    registry.runner?.catchUp();
    // A reset is also a clear.
    if (this.#clears === registry.clears) return;
    this.clear();
    if (this.#resets !== registry.resets) this.#behaviour = undefined;
    this.#clears = registry.clears;
    this.#resets = registry.resets;
  }
}
