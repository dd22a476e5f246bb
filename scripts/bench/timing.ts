import type { Operation } from './workload.ts';

/** Each sample runs for at least `SAMPLE_MS`. The warm-up and all samples take about `TOTAL_MS`. */
const SAMPLE_MS = 15;
const TOTAL_MS = 900;
const LEAST_SAMPLES = 3;

/**
 * Makes a function that runs `operation` `count` times. Each operation gets a loop of its own, as
 * it would in a test.
 */
export function loopOf(operation: Operation, isAsync: boolean): (count: number) => unknown {
  const [keyword, wait] = isAsync ? ['async', 'await'] : ['', ''];
  // V8 shares what it learns between functions with the same source, so the source is made unique.
  const source = `return ${keyword} (count) => { /* ${Math.random()} */
    for (let turn = 0; turn < count; turn++) ${wait} operation(turn);
  };`;
  return new Function('operation', source)(operation);
}

/**
 * Returns the time of one operation in nanoseconds. It uses the fastest sample, as noise only ever
 * adds time.
 */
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
