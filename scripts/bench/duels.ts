import { compile, run } from './processes.ts';
import { duration, geometricMean, printTable, ratio, showProgress } from './table.ts';

type Times = [name: string, time: number][];

/** The two libraries take turns, so that a busy spell of the machine does not slow only one. */
const ROUNDS = 4;

/** Passing sentences, in Tellwhy and in Unexpected. */
export function compareSentences(): Promise<void> {
  return duel('Sentence', 'sentence-contestant', 'tellwhy/sentence', 'unexpected');
}

/** Exchanges with an Express app, through Tellwhy and through supertest. */
export function compareExchanges(): Promise<void> {
  return duel('Exchange', 'http-contestant', 'tellwhy/http', 'supertest');
}

async function duel(title: string, contestant: string, ours: string, peer: string): Promise<void> {
  const program = await compile(contestant);
  const best = new Map<string, number[]>();
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [side, library] of [ours, peer].entries()) {
      showProgress(`Round ${round} of ${ROUNDS}, ${library}`);
      const times: Times = JSON.parse(await run(process.execPath, [program, library]));
      for (const [name, time] of times) {
        const pair = best.get(name) ?? [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
        best.set(name, pair.with(side, Math.min(pair[side], time)));
      }
    }
  }
  const rows = Array.from(best, ([name, [own, other]]) => [
    name,
    duration(own),
    `${duration(other)}, ${ratio(other / own)}`,
  ]);
  const mean = geometricMean(Array.from(best.values(), ([own, other]) => other / own));
  printTable([title, 'Tellwhy', peer], [...rows, ['geometric mean', '', ratio(mean)]]);
}
