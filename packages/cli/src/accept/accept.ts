import { createInterface } from 'node:readline';
import { fromAnsi, token } from '@tellwhy/print';
import { printBlocks } from '../output/streams.ts';
import { Refusal } from '../refusal.ts';
import { type Pending, type PendingGroup, readPending } from './pending.ts';
import { printPending, printTable } from './print-pending.ts';
import { storeGroups } from './store-groups.ts';

/** The command `tellwhy accept`. Returns its exit code, which is 1 if a snapshot was refused. */
export async function accept(numbers: readonly string[]): Promise<number> {
  const pending = readPending();
  // Jest is asked to write its inline snapshots, and a project's configuration of Babel may need this.
  process.env.NODE_ENV ??= 'test';
  if (numbers.length > 0) {
    const groups = new Set(numbers.map((number) => groupOf(pending, number)));
    return storeGroups(pending, [...groups]) ? 0 : 1;
  }
  const open = pending.groups.filter(({ snapshots }) => snapshots.length > 0);
  if (open.length === 0) printBlocks([[token('All snapshots of the last run are accepted.')]]);
  else if (process.stdin.isTTY && process.stdout.isTTY) return review(pending, open);
  else printBlocks(printPending(open, open.length));
  return 0;
}

function groupOf({ groups }: Pending, given: string): PendingGroup {
  const group = groups.find(({ number }) => String(number) === given);
  if (group !== undefined) return group;
  const numbers = groups.slice(0, 20).map(({ number }) => number);
  const list = `${numbers.join(', ')}${groups.length > numbers.length ? ', …' : ''}`;
  throw new Refusal(
    `The last run has no group of snapshots ${JSON.stringify(given)}. It has: ${list}. Nothing was changed.`,
  );
}

async function review(pending: Pending, groups: readonly PendingGroup[]): Promise<number> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  terminal.setPrompt('\nAccept, skip or quit? (a/s/q) ');
  const answers = terminal[Symbol.asyncIterator]();
  const ask = async (): Promise<string> => {
    terminal.prompt();
    const { done, value } = await answers.next();
    const word = done ? 'q' : value.trim().toLowerCase();
    return ['accept', 'skip', 'quit'].find((it) => word !== '' && it.startsWith(word)) ?? ask();
  };

  let code = 0;
  for (const group of groups) {
    printBlocks([
      printTable([group]),
      [token(group.snapshots[0].place, 'muted')],
      fromAnsi(group.example),
    ]);
    const answer = await ask();
    if (answer === 'quit') break;
    if (answer === 'accept' && !storeGroups(pending, [group])) code = 1;
  }
  terminal.close();
  return code;
}
