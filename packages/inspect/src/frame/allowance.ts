import { globalState, now } from '@tellwhy/equality/runtime';

/** The test that is running, as far as its runner tells. */
export interface Turn {
  readonly file: unknown;
  readonly test: unknown;
}

const BUDGET_MS = 2000;

interface Account {
  spent: number;
  /** By test, the places that were inspected. */
  readonly seen: Map<unknown, Set<string>>;
}

const accounts = globalState('allowances', () => new Map<unknown, Account>());

/** A place is inspected once for each test, and a file may spend only so long on all of them. */
export function isAllowed({ file, test }: Turn, place: string): boolean {
  const account = accounts.get(file);
  return (
    account === undefined || (account.spent < BUDGET_MS && !account.seen.get(test)?.has(place))
  );
}

/** Runs `inspect`, and counts it against the allowance. */
export function charged<T>({ file, test }: Turn, place: string, inspect: () => T): T {
  const account: Account = accounts.get(file) ?? { spent: 0, seen: new Map() };
  accounts.set(file, account);
  account.seen.set(test, (account.seen.get(test) ?? new Set<string>()).add(place));
  const start = now();
  const result = inspect();
  account.spent += now() - start;
  return result;
}
