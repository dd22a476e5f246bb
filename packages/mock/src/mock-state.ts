import { Behaviour } from './behaviour.ts';
import { emptyRecords } from './records.ts';
import { registry } from './registry.ts';
import type { MockRecords } from './types.ts';

/** The records and the behaviour of one mock, kept in step with `clearAllMocks` and `resetAllMocks`. */
export class MockState {
  #records: MockRecords | undefined = undefined;
  #behaviour: Behaviour | undefined = undefined;
  #clears = 0;
  #resets = 0;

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
    this.#behaviour ??= new Behaviour();
    return this.#behaviour;
  }

  /** What a call needs. It catches up once for both. */
  forCall(): { records: MockRecords; behaviour: Behaviour } {
    const { records } = this;
    this.#behaviour ??= new Behaviour();
    return { records, behaviour: this.#behaviour };
  }

  clear(): void {
    this.#records = undefined;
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
    this.#records = undefined;
    if (this.#resets !== registry.resets) this.#behaviour = undefined;
    this.#clears = registry.clears;
    this.#resets = registry.resets;
  }
}
