import { BUN, compile, run } from './processes.ts';
import { duration, geometricMean, printTable, ratio, showProgress } from './table.ts';
import { WORKLOADS } from './workloads.ts';

const PEERS = ['Jest', 'Vitest', 'node:assert', 'Bun', 'Floor'];

/** The libraries take turns, so that a busy spell of the machine does not slow only one. */
const ROUNDS = 4;

type Times = Map<string, number>;

/** Times each workload whose name matches `filter` in each library, and prints the ratios. */
export async function compareWithPeers(filter = ''): Promise<void> {
  const program = await compile('contestant');
  const all = new Map(['Tellwhy', ...PEERS].map((name): [string, Times] => [name, new Map()]));
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [library, times] of all) {
      const onLine = (line: string): void => {
        if (!line.startsWith('[')) return;
        const [workload, time]: [string, number] = JSON.parse(line);
        times.set(workload, Math.min(time, times.get(workload) ?? time));
        showProgress(`Round ${round} of ${ROUNDS}, ${library}: ${workload}, ${duration(time)}`);
      };
      const options = { env: { BENCH_LIBRARY: library, BENCH_FILTER: filter }, onLine };
      if (library === 'Bun') await run(BUN, ['test', program], options);
      else await run(process.execPath, [program], options);
    }
  }

  const [ours, ...peers] = all.values();
  const timed = WORKLOADS.filter(({ name }) => ours.has(name));
  const ratioOf = (peer: Times, name: string): number =>
    Number(peer.get(name)) / Number(ours.get(name));
  const rows = timed.map(({ name }) => [
    name,
    duration(Number(ours.get(name))),
    ...peers.map((peer) =>
      peer.has(name) ? `${duration(Number(peer.get(name)))}, ${ratio(ratioOf(peer, name))}` : '',
    ),
  ]);
  const inMean = timed.filter(({ isOutsideMean }) => !isOutsideMean).map(({ name }) => name);
  const means = peers.map((peer) => {
    const ratios = inMean.filter((name) => peer.has(name)).map((name) => ratioOf(peer, name));
    return ratios.length === 0 ? '' : ratio(geometricMean(ratios));
  });
  const mean = [`geometric mean of the first ${inMean.length} rows`, '', ...means];
  printTable(['Workload', 'Tellwhy', ...PEERS], inMean.length > 0 ? [...rows, mean] : rows);
}
