import { attempt } from '@tellwhy/equality/runtime';
import type { Fields } from '@tellwhy/equality/values';
import type { Happening } from '@tellwhy/journal';
import { BRIEF, glance, isSecretName, type Limits, MASK, textOf, tidyName } from '@tellwhy/print';
import { firstInFile, laterFrames, ownerOf, type Spot } from '@tellwhy/stack';
import { placeOf } from '../describe.ts';
import { inertCopy } from './inert-copy.ts';
import { stateOfPromise } from './inspector.ts';
import { writtenAt } from './source-lines.ts';
import { currentTrail, type Step, type Trail } from './trail.ts';

/** What our mocks, Jest's and Vitest's have in common. */
export interface AnyMock {
  getMockName(): string;
  getMockImplementation(): unknown;
}

export interface Records {
  readonly calls: readonly unknown[][];
  readonly results: readonly { readonly type: string; readonly value?: unknown }[];
}

/** Later calls of a test are not watched, and the arguments of only the first are printed at once. */
const MOST_CALLS = 2000;
const MOST_PRINTED = 50;
const DEPTH = 12;
/** A mock is running away if its call of so many calls ago has yet to return. */
const DEEP = 100;

const VERBS: Partial<Record<string, string>> = {
  return: 'returned',
  throw: 'threw',
  fulfilled: 'resolved to',
  rejected: 'rejected with',
};

const ONE_LINE: Limits = { ...BRIEF, value: 100, items: 8, depth: 4, isUntouched: true };

/** The calls of each trail by their arguments, for which a mock keeps one array. */
const calls = new WeakMap<Trail, Map<unknown, MockCall>>();

export class MockCall implements Step {
  readonly #mock: AnyMock;
  readonly #args: unknown[];
  readonly #printedArgs: string | undefined;
  readonly #frames = laterFrames(noteCall, DEPTH);
  readonly #result: () => Records['results'][number] | undefined;
  readonly #hasStub: boolean;
  /** It is told as a call too many, and not a second time. */
  #isSurplus = false;

  constructor(mock: AnyMock, records: Records, hasStub: boolean, printsAtOnce: boolean) {
    // Clearing the mock gives it new lists, and leaves these as they are.
    const { calls: all, results } = records;
    const index = all.length - 1;
    this.#mock = mock;
    this.#args = all[index];
    this.#printedArgs = printsAtOnce ? printArguments(this.#args) : undefined;
    this.#hasStub = hasStub;
    this.#result = () => results[index];
  }

  tell(): Happening | undefined {
    if (this.#isSurplus) return undefined;
    const { call, place, isResultUsed } = this.#read();
    const { type, value } = this.#result() ?? {};
    const lacksStub = type === 'return' && value === undefined && !this.#hasStub && isResultUsed;
    const outcome = outcomeOf(type, value, isSecretName(/\w*(?=\()/.exec(call)?.[0]));
    const isSilent = type === 'return' && value === undefined && !isResultUsed;
    const text = `${call}${isSilent ? '' : outcome}${lacksStub ? ', for want of a stub' : ''}`;
    return { kind: 'mock', text, place, isNotable: lacksStub };
  }

  /** The same call as one too many, with all the user's frames that led to it. */
  asSurplus(number: number): Happening {
    this.#isSurplus = true;
    const { call, place } = this.#read();
    const users = this.#frames().filter((frame) => ownerOf(frame) === 'user');
    const callers = users.slice(1).map(placeOf);
    const text = `${call} is call ${number}, which was not expected`;
    return { kind: 'surplus-call', text, place, callers, isNotable: true };
  }

  #read(): { call: string; place: Happening['place']; isResultUsed: boolean } {
    const frames = this.#frames().filter((frame) => !isOfMocks(frame.path));
    const user = frames.find((frame) => ownerOf(frame) === 'user');
    const callee = user !== undefined && user === firstInFile(frames) ? calleeAt(user) : undefined;
    const given = attempt(() => this.#mock.getMockName()) ?? '';
    const name = callee?.name ?? (/^(?:(?:jest|vi)\.fn\(\)|spy|)$/.test(given) ? 'mock' : given);
    const call = `${tidyName(name, 60)}(${this.#printedArgs ?? printArguments(this.#args)})`;
    return { call, place: user && placeOf(user), isResultUsed: callee?.isUsed ?? false };
  }
}

let warnOfRecursion: (() => void) | undefined;

/** Has `listener` called when a mock is about to overflow the stack, as a spy does that calls itself. */
export function onRecursion(listener: () => void): void {
  warnOfRecursion = listener;
}

/** For a call that `records` has just been given. `callsThrough` says that a spy's original will answer it. */
export function noteCall(mock: AnyMock, records: Records, callsThrough = false): void {
  const trail = currentTrail();
  if (trail === undefined) return;
  const known = calls.get(trail) ?? new Map<unknown, MockCall>();
  calls.set(trail, known);
  if (records.results[records.results.length - DEEP]?.type === 'incomplete') warnOfRecursion?.();
  if (known.size === MOST_CALLS)
    trail.gaps.add(`Only the first ${MOST_CALLS} calls of mocks were watched.`);
  else
    attempt(() => {
      const hasStub = callsThrough || mock.getMockImplementation() !== undefined;
      const call = new MockCall(mock, records, hasStub, known.size < MOST_PRINTED);
      known.set(records.calls.at(-1), call);
      trail.add(call);
    });
}

/** The calls of `mock` after the first `wanted`, as far as this test has made them. */
export function surplusCalls(trail: Trail, mock: unknown, wanted: number): Happening[] {
  const all: Records['calls'] = Object((Object(mock) as Fields).mock).calls ?? [];
  return all.slice(wanted, wanted + 3).flatMap(
    (args, index) =>
      calls
        .get(trail)
        ?.get(args)
        ?.asSurplus(wanted + index + 1) ?? [],
  );
}

function isOfMocks(path: string): boolean {
  return (
    ownerOf({ path }) === 'tellwhy' ||
    /[\\/](?:jest-mock|spy|vitest)[\\/](?:build|dist)[\\/]/.test(path)
  );
}

/** How the user's line spells the call at a frame, and whether it does anything with the result. */
function calleeAt(frame: Spot): { name: string; isUsed: boolean } | undefined {
  const { line = '', column = 0 } = writtenAt(frame) ?? {};
  const start = Math.max(0, column - 200);
  const near = line.slice(start, column + 200);
  const found = [...near.matchAll(/[\w$#]+(?:!?\??\.[\w$#]+)*(?=(?:\?\.|<[^()]*>)?\()/g)].find(
    ({ 0: name, index }) => start + index + name.length >= column - 1 && name !== 'await',
  );
  if (found === undefined || start + found.index > column + 6) return undefined;
  const before = near.slice(0, found.index).replace(/\b(?:await|void)\s+$/, '');
  return { name: found[0], isUsed: !/(?:^|[;{}]|\)|\belse|=>)\s*$/.test(before) };
}

/** Such as ` returned 5`. It is empty for a call that has not ended. */
function outcomeOf(type: string | undefined, result: unknown, isSecret: boolean): string {
  const isPromise = globalThis.process?.getBuiltinModule?.('util').types.isPromise(result);
  const { state, value } = (isPromise && stateOfPromise(Object(result))) || {
    state: type,
    value: result,
  };
  if (state === 'pending') return ' had not settled yet';
  const verb = VERBS[String(state)];
  return verb === undefined ? '' : ` ${verb} ${isSecret && value ? MASK : print(value)}`;
}

function printArguments(args: readonly unknown[]): string {
  return args.slice(0, 5).map(print).join(', ') + (args.length > 5 ? ', …' : '');
}

function print(value: unknown): string {
  return textOf(glance(inertCopy(value, ONE_LINE.value, ONE_LINE.items + 1), ONE_LINE));
}
