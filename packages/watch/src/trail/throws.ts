import { now } from '@tellwhy/equality/runtime';
import { settings } from '@tellwhy/expect';
import { mayCatch } from '@tellwhy/inspect';
import type { CodePlace, Happening, ThrowFrame } from '@tellwhy/journal';
import { maskText, tidyName } from '@tellwhy/print';
import { type Frame, headOf, ownerOf } from '@tellwhy/stack';
import { replacedBuiltIn } from '../built-ins.ts';
import { placeOf } from '../describe.ts';
import { type Pause, Pauses } from './pauses.ts';
import { writtenAt } from './source-lines.ts';
import { currentTrail, type Step, type Trail, trails } from './trail.ts';
import { secretsIn, variablesIn } from './variables.ts';

const MOST_FRAMES = 3;
const MOST_AWAITED = 10;

/** V8 takes about this long for a pause, and for each frame of it, before it calls us, which we cannot measure. */
const MS_FOR_A_PAUSE = 2;
const MS_FOR_A_FRAME = 0.05;
/** A test may spend this long in pauses, and at most a tenth of its timeout. */
const MS_FOR_A_TEST = 300;

/** One throw of an error that the user's code threw, or that may have reached it. */
export class Throw implements Step {
  readonly description: string;
  readonly frames: readonly ThrowFrame[];
  readonly secrets: string[] = [];
  /** The user's innermost frame. */
  readonly place: CodePlace;
  /** It is a failed assertion, or one is waiting for it, as `toThrow` does. */
  readonly #isPartOfAssertion: boolean;
  /** The frames above the user's, which may have caught it. */
  readonly #above: readonly Frame[];
  /** The user's frame is waiting at an `await`. */
  readonly #isAwaited: boolean;

  constructor(pause: Pause, mapped: readonly Frame[]) {
    const { description } = pause;
    const frames = pause.frames();
    const users = [...frames.keys()].filter((index) => ownerOf(frames[index]) === 'user');
    this.description = description;
    this.place = placeOf(mapped[users[0]]);
    this.#above = frames.slice(0, users[0]);
    this.#isAwaited = frames[users[0]].isAsync;
    this.#isPartOfAssertion =
      /^\w*AssertionError\b/.test(description) ||
      this.#above.some((frame) => /^(?:tellwhy|runner)$/.test(ownerOf(frame))) ||
      frames.some(
        (it) =>
          ownerOf(it) !== 'user' &&
          /\b(?:outcomeOf|assertThrows|getActual|toThrow\w*)\b/.test(it.name),
      );
    // The outermost frame is the test's own, which has the input.
    const shown = users.toSpliced(MOST_FRAMES - 1, users.length - MOST_FRAMES);
    this.frames = shown.map((index) => {
      const written = writtenAt(mapped[index]);
      const scopes = pause.scopesOf(index);
      this.secrets.push(...secretsIn(scopes));
      const values = written === undefined ? [] : variablesIn(scopes, written);
      return { place: placeOf(mapped[index]), values };
    });
  }

  /** Such as `TypeError: x is not a function`. */
  get text(): string {
    return headOf(this.description).trim();
  }

  tell(): Happening | undefined {
    if (this.#isPartOfAssertion || this.#mayBeCaughtAbove()) return undefined;
    const text = tidyName(maskText(this.text.split('\n\n', 1)[0].replace(/\s*\n\s*/g, ' ')), 200);
    const [{ values }] = this.frames;
    return { kind: 'caught', text: `caught ${text}`, place: this.place, values, isNotable: true };
  }

  /** A stack skips a function that only returns a promise, and that one may have a `.catch`. */
  #mayBeCaughtAbove(): boolean {
    const called = /[\w$]*$/.exec(this.#above.at(-1)?.name.replace(/\]$/, '') ?? '')?.[0] ?? '';
    const isSkipping = this.#isAwaited && !writtenAt(this.place)?.statement.includes(called);
    return isSkipping || this.#above.some(mayCatch);
  }
}

/** Watches the throws of the running tests, until one of them has used up its time. */
export class Throws {
  readonly #pauses = settings.inspect ? Pauses.open((pause) => this.#take(pause)) : undefined;
  readonly #stopped = new WeakSet<Trail>();
  readonly #awaited = new Map<string | undefined, number>();

  /** Suites test for errors by the thousand, so in each file only the first few of those are watched. */
  waitFor(isWaiting: boolean): void {
    if (replacedBuiltIn() !== undefined) return;
    const file = currentTrail()?.test.file;
    const earlier = this.#awaited.get(file) ?? 0;
    this.#awaited.set(file, earlier + Number(isWaiting));
    if (!isWaiting) this.update();
    else if (earlier >= MOST_AWAITED) this.#pauses?.turn(false);
  }

  /** For when a test has begun or ended. */
  update(): void {
    const running = [...trails.values()];
    this.#pauses?.turn(running.length > 0 && !running.some((trail) => this.#stopped.has(trail)));
    if (this.#pauses !== undefined) return;
    const gap =
      'Throws were not watched: the inspector is missing, turned off or in use by a debugger.';
    for (const trail of running) trail.gaps.add(gap);
  }

  /**
   * Watches no more throws of the running tests. It is also for a stack that is about to overflow:
   * V8 crashes if it has to pause in a `catch` or a `finally` with no stack left.
   */
  stop(gap: string): void {
    this.#pauses?.turn(false);
    for (const trail of trails.values()) {
      this.#stopped.add(trail);
      trail.gaps.add(gap);
    }
  }

  #take(pause: Pause): void {
    const start = now();
    const trail = currentTrail();
    if (trail !== undefined) {
      const frames = pause.frames();
      const mapped =
        mayConcernUser(frames) && !isRethrown(pause, frames[0], trail) && pause.mapped();
      if (mapped && mapped.length > 0) trail.add(new Throw(pause, mapped));
    }
    // A pause holds up every test that is running.
    for (const each of trails.values()) {
      each.msInPauses += MS_FOR_A_PAUSE + pause.depth * MS_FOR_A_FRAME + now() - start;
      const { timeout } = each.test;
      if (each.msInPauses > MS_FOR_A_TEST || (timeout && each.msInPauses > timeout / 10))
        this.stop('Its later throws were not watched, so as not to slow the test.');
    }
  }
}

/** Loading a module throws and catches a great deal, and none of it is the user's. */
function mayConcernUser(frames: readonly Frame[]): boolean {
  const first = frames.findIndex((frame) => ownerOf(frame) === 'user');
  const isLoading = ({ path }: Frame): boolean =>
    /^node:internal\/modules|[\\/]jest-(?:runtime|resolve)[\\/]/.test(path);
  return first !== -1 && !frames.slice(0, first).some(isLoading);
}

const origins = new WeakMap<Trail, { description: string; line: number; path: string }>();

/** An error that is thrown again has the same stack as before, and another place. */
function isRethrown({ description }: Pause, { path, line }: Frame, trail: Trail): boolean {
  const last = origins.get(trail);
  if (last?.description === description) return last.path !== path || last.line !== line;
  origins.set(trail, { description, path, line });
  return false;
}
