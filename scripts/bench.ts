import { availableParallelism, cpus } from 'node:os';
import { compareExchanges, compareSentences } from './bench/duels.ts';
import { measureGrowth } from './bench/growth.ts';
import { measureMemory } from './bench/memory.ts';
import { compareWithPeers } from './bench/peers.ts';
import { measureRunners, measureWatchedRuns } from './bench/runners.ts';
import { measureStartUp } from './bench/start-up.ts';

const PARTS: Record<string, (filter?: string) => Promise<void>> = {
  peers: compareWithPeers,
  sentences: compareSentences,
  http: compareExchanges,
  'start-up': measureStartUp,
  runners: measureRunners,
  watched: measureWatchedRuns,
  memory: measureMemory,
  growth: measureGrowth,
};

const [part, filter] = process.argv.slice(2);
if (part !== undefined && !Object.hasOwn(PARTS, part))
  throw new Error(`The benchmark has no part "${part}". It has: ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}`);
for (const measure of part === undefined ? Object.values(PARTS) : [PARTS[part]])
  await measure(filter);
