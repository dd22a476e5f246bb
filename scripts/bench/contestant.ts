import * as assert from 'node:assert';
import { FLOOR } from './floor.ts';
import { loopOf, timeOf } from './timing.ts';
import type { Library, Operation, Workload } from './workload.ts';
import { WORKLOADS } from './workloads.ts';

// This runs in a process of its own for each library, and writes a line of JSON for each workload.

const { BENCH_LIBRARY: name = '', BENCH_FILTER: filter = '' } = process.env;

/** Imports through a variable, so that the compiler does not look for the module's types. */
const load = (specifier: string): Promise<Library & Record<string, Library>> => import(specifier);

const LIBRARIES: Record<string, () => Promise<Library>> = {
  Tellwhy: () => load('tellwhy'),
  Floor: async () => FLOOR,
  Jest: async () => ({ expect: (await load('expect')).expect, fn: (await load('jest-mock')).fn }),
  async Vitest() {
    const { expect, vi } = await load('vitest');
    return { expect, fn: vi.fn };
  },
  async Bun() {
    const { expect, jest } = await load('bun:test');
    return { expect, fn: jest.fn };
  },
};

/** The message of the failure, if there is one. */
async function failureOf(operation: Operation): Promise<string | undefined> {
  try {
    await operation(1);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

function readingItsMessage(operation: Operation): Operation {
  return (turn) => {
    try {
      return operation(turn);
    } catch (error) {
      return (error as Error).message.charCodeAt(1);
    }
  };
}

/**
 * Returns the operation to time, after checking that the library passes equal values and fails
 * unequal ones.
 */
async function proven(workload: Workload, library?: Library): Promise<Operation | undefined> {
  if (library === FLOOR && !workload.hasFloor) return undefined;
  const [equal, unequal] = [true, false].map((isEqual) =>
    library ? workload.withExpect(library, isEqual) : workload.withAssert?.(assert, isEqual),
  );
  if (equal === undefined || unequal === undefined) return undefined;
  const [wrongly, rightly] = [await failureOf(equal), await failureOf(unequal)];
  if (wrongly !== undefined || rightly === undefined)
    throw new Error(`${name} is wrong on ${workload.name}: ${wrongly ?? 'unequal values pass'}`);
  return workload.isFailure ? readingItsMessage(unequal) : equal;
}

async function measureAll(): Promise<void> {
  const library = await LIBRARIES[name]?.();
  // All are checked first, so that each is timed in an engine that has seen every shape of value.
  const operations = [];
  for (const workload of WORKLOADS) operations.push(await proven(workload, library));
  for (const [index, workload] of WORKLOADS.entries()) {
    const operation = operations[index];
    // Vitest leaves the diff of a failure to its reporter.
    const isSkipped = name === 'Vitest' && workload.isFailure;
    if (operation === undefined || isSkipped || !new RegExp(filter).test(workload.name)) continue;
    const time = await timeOf(loopOf(operation, workload.isAsync === true));
    process.stdout.write(`${JSON.stringify([workload.name, time])}\n`);
  }
}

if (name === 'Bun') {
  const { test }: { test(...args: unknown[]): void } = await import(String('bun:test'));
  test('workloads', measureAll, 600_000);
} else {
  await measureAll();
}
