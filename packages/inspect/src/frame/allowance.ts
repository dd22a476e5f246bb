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

/** Ends one inspection that takes too long. */
export class Deadline {
  #start = now();

  get spent(): number {
    return now() - this.#start;
  }

  check(): void {
    if (this.spent > MS_FOR_ONE) throw new RangeError('The inspection has used up its time.');
  }

  /** Runs `action` without counting its time. */
  excuse<T>(action: () => T): T {
    const before = now();
    try {
      return action();
    } finally {
      this.#start += now() - before;
    }
  }
}

/**
 * Runs `inspect` if it is allowed, and counts its time. A place is inspected once for each test, and
 * a file may spend only so long on all of them.
 */
export function ifAllowed<T>(
  { file, test }: Turn,
  place: string,
  inspect: (deadline: Deadline) => T,
): T | undefined {
  const account: Account = accounts.get(file) ?? { spent: 0, seen: new Map() };
  const seen = account.seen.get(test) ?? new Set<string>();
  if (account.spent >= MS_FOR_A_FILE || seen.has(place)) return undefined;
  accounts.set(file, account);
  account.seen.set(test, seen.add(place));
  const deadline = new Deadline();
  try {
    return inspect(deadline);
  } finally {
    account.spent += deadline.spent;
  }
}
