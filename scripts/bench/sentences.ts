import { compile, run } from './processes.ts';
import { duration, geometricMean, printTable, ratio, showProgress } from './table.ts';

/** Passing sentences, in Tellwhy and in Unexpected. */
export async function compareSentences(): Promise<void> {
  const program = await compile('sentence-contestant');
  const times: [string, number][][] = [];
  for (const library of ['tellwhy/sentence', 'unexpected']) {
    showProgress(`Sentences in ${library}`);
    times.push(JSON.parse(await run(process.execPath, [program, library])));
  }
  const [ours, theirs] = times;
  const ratios = ours.map(([, time], index) => theirs[index][1] / time);
  const rows = ours.map(([name, time], index) => [
    name,
    duration(time),
    `${duration(theirs[index][1])}, ${ratio(ratios[index])}`,
  ]);
  printTable(
    ['Sentence', 'Tellwhy', 'Unexpected'],
    [...rows, ['geometric mean', '', ratio(geometricMean(ratios))]],
  );
}
