import { beforeAll, describe, expect, test } from 'vitest';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';
import { RUNNERS } from '../support/explained.js';
import { snapshotProject } from '../support/snapshots.js';

const TABLE = `
1  6 snapshots   currency  "EUR" → "eur"
2  1 snapshot    cents     90 → 9
                 currency  "EUR" → "eur"   shop odd
3  1 snapshot              EUR → eur   shop markup

To accept a group: npx tellwhy accept 1
`;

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

  test('snapshots are grouped by all their changes, and apart from other failures', () => {
    const names = report.groups.map(({ failures }) =>
      failures.map((at) => report.failures[at].test),
    );
    expect(names.map(({ length }) => length)).toEqual([6, 1, 1, 1]);
    expect(names.slice(1).flat()).toEqual(['shop odd', 'shop markup', 'shop compared']);
    expect(report.stdout).toContain(TABLE);
  });

  test("a group is stored alone, and all of them end as the runner's update does", async () => {
    const read = () => project.files.map(project.read);
    const before = read();
    expect(await project.tellwhy(['accept', '1'])).toMatchObject({
      code: 0,
      output: '\nAccepted 6 snapshots.\n',
    });
    expect(read().map((text) => text.match(/EUR/g)?.length)).toEqual([1, 2, undefined]);

    expect((await project.tellwhy(['accept', '2', '3'])).code).toBe(0);
    const accepted = read();
    project.write(Object.fromEntries(project.files.map((file, at) => [file, before[at]])));
    await project.update();
    expect(accepted).toEqual(read());
  });
});
