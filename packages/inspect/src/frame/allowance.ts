import { globalState, now } from '@tellwhy/equality';

/** The test that is running, as far as its runner tells. */
export interface Turn {
  readonly file: unknown;
  readonly test: unknown;
}

const BUDGET_MS = 2000;

interface Account {
  spent: number;
  /** By test, the places that were looked into. */
  readonly seen: Map<unknown, Set<string>>;
}

const accounts = globalState('looks', () => new Map<unknown, Account>());

/** A place is looked into once for each test, and a file may spend only so long on all its looks. */
export function withinRation<T>({ file, test }: Turn, place: string, look: () => T): T | undefined {
  const account: Account = accounts.get(file) ?? { spent: 0, seen: new Map() };
  const seen = account.seen.get(test) ?? new Set();
  if (account.spent >= BUDGET_MS || seen.has(place)) return undefined;
  accounts.set(file, account);
  account.seen.set(test, seen.add(place));
  const start = now();
  const result = look();
  account.spent += now() - start;
  return result;
}
