import { beforeAll, describe, expect, test } from 'vitest';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';
import { RUNNERS } from '../support/explained.js';
import { snapshotProject } from '../support/snapshots.js';

describe.each(ofThisRun(RUNNERS))('in %s', (runner) => {
  let project;
  let report;
  beforeAll(async () => {
    project = await snapshotProject(runner);
    report = await project.explain();
  });

  test('every kind of snapshot is explained by path', () => {
    const currency = { path: 'currency', expected: '"EUR"', received: '"eur"' };
    for (const kind of project.kinds) {
      const [failure] = report.of(kind);
      expect(failure.differences, kind).toEqual([currency]);
      expect(failure.cause.id, kind).toBe('letter-case');
      expect(failure.message, kind).toContain('- "EUR"\n+ "eur"');
      expect(failure.line, kind).toBeGreaterThan(0);
    }
    expect(report.of('odd')[0].differences.map(({ path }) => path)).toEqual(['cents', 'currency']);
  });

  test('markup is explained by line', () => {
    expect(report.of('markup')[0].differences).toEqual([
      { path: '', expected: 'EUR', received: 'eur' },
    ]);
  });
});
