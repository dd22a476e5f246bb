import { session } from '../state.ts';

/** The time by which one poll may move the runner's fake clock. */
export class FakeTime {
  #left: number;

  constructor(timeout: number) {
    this.#left = timeout;
  }

  /** False when the timers are real, or the time is used up. */
  get canPass(): boolean {
    return this.#left > 0 && session.runner.fakeClock?.isOn() === true;
  }

  /** Advances the fake clock by at least a millisecond, so that the time does run out. */
  pass(milliseconds: number): void {
    if (!this.canPass) return;
    const step = Math.min(Math.max(milliseconds, 1), this.#left);
    this.#left -= step;
    session.runner.fakeClock?.advance(step);
  }
}
