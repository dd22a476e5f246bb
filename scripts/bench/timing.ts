import type { Operation } from './workload.ts';

/** A sample runs for at least this long, and the warm-up and the samples together about this long. */
const SAMPLE_MS = 15;
const TOTAL_MS = 900;
const LEAST_SAMPLES = 3;

/** Runs `count` operations. Each has a loop of its own, as it would have in a test. */
export function loopOf(operation: Operation, isAsync: boolean): (count: number) => unknown {
  const [keyword, wait] = isAsync ? ['async', 'await'] : ['', ''];
  // The engine shares what it learns between all functions of one text, so the text is made unique.
  const source = `return ${keyword} (count) => { /* ${Math.random()} */
    for (let turn = 0; turn < count; turn++) ${wait} operation(turn);
  };`;
  return new Function('operation', source)(operation);
}

/** The time of one operation in nanoseconds, from the fastest sample: noise only ever adds. */
export async function timeOf(loop: (count: number) => unknown): Promise<number> {
  const end = performance.now() + TOTAL_MS;
  let best = Number.POSITIVE_INFINITY;
  let count = 1;
  for (let samples = 0; samples < LEAST_SAMPLES || performance.now() < end; ) {
    const start = performance.now();
    await loop(count);
    const elapsed = performance.now() - start;
    if (elapsed < SAMPLE_MS) {
      count *= 2;
    } else {
      best = Math.min(best, (elapsed * 1e6) / count);
      samples++;
    }
  }
  return best;
}
