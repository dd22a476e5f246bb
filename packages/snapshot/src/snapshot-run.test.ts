import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED, scratchFolder } from '../test/scratch.ts';
import { SnapshotRun } from './snapshot-run.ts';
import { SnapFile, snapPathOf } from './storage/snap-file.ts';

// Titles that are starts of one another, or look like the rest of a key.
const TESTS = [['a'], ['a', 'b'], ['a 1'], ['a: b'], ['a\nb'], ['b']];

/** How many of its two snapshots each test comes to, and how the run ends. */
const plan = fc.record({
  reached: fc.array(fc.integer({ min: 0, max: 2 }), {
    minLength: TESTS.length,
    maxLength: TESTS.length,
  }),
  isUpdate: fc.boolean(),
  end: fc.constantFrom('whole', 'cut short', 'killed'),
  endsAfterNext: fc.boolean(),
});

function start(file, { reached, isUpdate, end }, onWrite = () => {}) {
  const run = new SnapshotRun({
    updateSwitch: { name: '-u', isOn: isUpdate },
    loadedAt: Date.now() + 500,
  });
  const keys = TESTS.flatMap((titles, index) => {
    const keeper = run.keeperFor(file, titles);
    const match = () =>
      keeper.match({ testName: titles.join(' '), received: index, isInline: false });
    return Array.from({ length: reached[index] }, match).flatMap(({ pass, key }) =>
      pass ? [key] : [],
    );
  });
  const spared = TESTS.filter((_, index) => reached[index] < 2).map((titles) => ({ titles }));
  return () => {
    if (end === 'killed') return;
    expect(run.finish(() => (end === 'whole' ? { spared } : { doubt: end })).troubles).toEqual([]);
    onWrite(keys);
  };
}

function testFile() {
  const file = join(scratchFolder(), 'a.test.js');
  writeFileSync(file, '');
  return file;
}

test('what any run has saved survives all later and overlapping runs', () => {
  const holds = (plans) => {
    const file = testFile();
    const saved = [];
    let overlapping;
    for (const plan of plans) {
      const finish = start(file, plan, (keys) => saved.push(...keys));
      if (!plan.endsAfterNext) finish();
      overlapping?.();
      overlapping = plan.endsAfterNext ? finish : undefined;
      expect([...new SnapFile(snapPathOf(file)).entries.keys()]).toEqual(
        expect.arrayContaining(saved),
      );
    }
  };
  fc.assert(fc.property(fc.array(plan, { maxLength: 6 }), holds), { ...SEEDED, numRuns: 60 });
});

test('an update that changes no value changes no byte', () => {
  const file = testFile();
  const full = { reached: TESTS.map(() => 2), isUpdate: true, end: 'whole' };
  start(file, full)();
  const path = snapPathOf(file);
  const laidOut = `\ufeff${readFileSync(path, 'utf8').replaceAll('\n', '\r\n')}// A remark.`;
  writeFileSync(path, laidOut);
  start(file, full)();
  expect(readFileSync(path, 'utf8')).toBe(laidOut);
});
