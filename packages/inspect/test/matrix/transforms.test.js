import { describe, expect, test } from 'vitest';
import { fixture } from '../../../conformance/test/support/project.js';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';
import { suiteOf } from '../expressions.js';
import { TRANSFORMS } from '../transforms.js';

const USUAL = ['Jest with Babel', 'Vitest 5', 'node:test on Node 24 with tsx'];

describe.each(ofThisRun(Object.keys(TRANSFORMS), USUAL))('under %s', (name) => {
  test('failures show their values, and generated ones show only what was computed', async () => {
    const generated = suiteOf(
      Object.keys(TRANSFORMS).indexOf(name),
      Number(process.env.TELLWHY_CASES ?? 40),
    );
    const { project, text } = await TRANSFORMS[name](
      { ...fixture('inspect', 'values-behind'), ...generated },
      { NO_COLOR: '1' },
    );
    const told = Object.entries(JSON.parse(project.read('told.json')));
    await expect
      .soft(told.map(([title, message]) => `# ${title}\n${message}\n`).join('\n'))
      .toMatchFileSnapshot('__snapshots__/values-behind.txt');

    const checks = project
      .read('checks')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(
      checks.filter(({ untrue }) => untrue.length > 0),
      text,
    ).toEqual([]);
    expect(checks.filter(({ shown }) => shown > 0).length).toBeGreaterThan(checks.length / 3);
  });
});
