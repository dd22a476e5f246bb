import { globalState, now } from '@tellwhy/equality/runtime';

/** The test that is running, as far as its runner tells. */
export interface Turn {
  readonly file: unknown;
  readonly test: unknown;
}

const MS_FOR_A_FILE = 2000;
const MS_FOR_ONE = 1000;

interface Account {
  spent: number;
  /** By test, the places that have had their turn. */
  readonly seen: Map<unknown, Set<string>>;
}

const accounts = globalState('allowances', () => new Map<unknown, Account>());

// Taken at load, because a test may stub it.
const cpuUsage = globalThis.process?.cpuUsage?.bind(process);

/** On a busy machine the clock runs ahead of the work. So the processor's time counts, down to a third of the clock's. */
function stopwatch(): () => number {
  const [start, used] = [now(), cpuUsage?.()];
  return () => {
    const { user = Number.POSITIVE_INFINITY, system = 0 } = cpuUsage?.(used) ?? {};
    const elapsed = now() - start;
    return Math.min(elapsed, Math.max(elapsed / 3, (user + system) / 1000));
  };
}

/** Ends one inspection that takes too long. */
export class Deadline {
  readonly #elapsed = stopwatch();
  #excused = 0;

  get spent(): number {
    return this.#elapsed() - this.#excused;
  }

  check(): void {
    if (this.spent > MS_FOR_ONE) throw new RangeError('The inspection has used up its time.');
  }

  /** Runs `action` without counting its time. */
  excuse<T>(action: () => T): T {
    const elapsed = stopwatch();
    try {
      return action();
    } finally {
      this.#excused += elapsed();
    }
  }
}

export function isOutOfTime({ file }: Turn): boolean {
  return (accounts.get(file)?.spent ?? 0) >= MS_FOR_A_FILE;
}

/**
 * Runs `inspect` if it is allowed, and counts its time. A file may spend only so long on inspections,
 * and a place has one turn in a test, unless `inspect` calls `renew`.
 */
export function ifAllowed<T>(
  turn: Turn,
  place: string,
  inspect: (deadline: Deadline, renew: () => void) => T,
): T | undefined {
  const { file, test } = turn;
  const account: Account = accounts.get(file) ?? { spent: 0, seen: new Map() };
  const seen = account.seen.get(test) ?? new Set<string>();
  if (isOutOfTime(turn) || seen.has(place)) return undefined;
  accounts.set(file, account);
  account.seen.set(test, seen.add(place));
  const deadline = new Deadline();
  // Not at once, or a loop of soft assertions would use up the file's time.
  const renew = (): void => void Promise.resolve().then(() => seen.delete(place));
  try {
    return inspect(deadline, renew);
  } finally {
    account.spent += deadline.spent;
  }
}
