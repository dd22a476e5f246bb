import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';
import { isHosted, RUNNERS, watchedProject } from '../support/explained.js';

const FIXTURES = join(import.meta.dirname, '../../fixtures/audit');
const SOURCES = readdirSync(FIXTURES)
  .filter((name) => name !== 'README.md')
  .map((name) => [name.replace(/\.js$/, '.test.js'), readFileSync(join(FIXTURES, name), 'utf8')]);

function plantedIn(runner) {
  const mocks = isHosted(runner) ? 'globalThis.vi ?? jest' : "require('tellwhy').jest";
  const headed = (text) => text.replace('// imports', `// imports const mocks = ${mocks};`);
  const files = SOURCES.map(([name, text]) => [
    name,
    isHosted(runner) ? headed(text).replace('// imports', '') : headed(text),
  ]);
  return watchedProject(runner, Object.fromEntries(files));
}

async function audit(project, runnerFlags = []) {
  const own = ['audit', '--rules', 'all', '--json', 'audit.json'];
  const result = await project.tellwhy([...own, '--', ...project.command, ...runnerFlags], {
    CI: '',
  });
  if (!project.has('audit.json')) throw new Error(`There is no report.\n${result.output}`);
  return { ...result, ...JSON.parse(project.read('audit.json')) };
}

/** Such as `never-ran? for never-ran?: a flag`, for each test of each finding. */
function charges({ findings, doubtful }) {
  const title = (name) => name.replace(/^.*?(?=\S+: )/, '').replace(/ \d$/, '');
  const listOf = (list, mark) =>
    list.flatMap(({ rule, tests }) => tests.map((name) => `${rule}${mark} for ${title(name)}`));
  return [...new Set([...listOf(findings, ''), ...listOf(doubtful, '?')])].sort();
}

describe.each(ofThisRun(RUNNERS))('in %s', (runner) => {
  let report;
  beforeAll(async () => {
    report = await audit(plantedIn(runner));
  });

  test('each planted mistake is found by its rule, and nothing else is', () => {
    const titles = SOURCES.flatMap(([, text]) => [
      ...text.matchAll(/it\(['`](?!sound)(([\w-]+\??): .*?)(?: \$\{\w+\})?['`]/g),
    ]);
    expect(report.stdout.includes('The tests themselves failed'), report.output).toBe(false);
    // Vitest 3 gives no way to hear of a mock's call.
    const seen = titles.filter(
      ([, , rule]) => runner !== 'vitest-3.2' || rule !== 'changed-arguments',
    );
    expect(charges(report)).toEqual(seen.map(([, title, rule]) => `${rule} for ${title}`).sort());
    expect(report.code).toBe(1);
  });

  test('a finding says what happened in this run', () => {
    const of = (title) => report.findings.find(({ tests }) => tests[0].endsWith(title)).message;
    expect(of('the code under test')).toMatch(
      /^This assertion failed \(expected 3, received 2\), yet its test passed\. The error was caught at shop\.cjs:4\. /,
    );
    expect(of('never-ran: a catch')).toMatch(
      /^This assertion and 1 other never ran, yet the test passed\. It stands in the catch of line 10\. /,
    );
    expect(of('gets the second')).toMatch(
      /^The test "unused-stub\?: queues two and uses one" queued/,
    );
  });

  test('a filtered run blames no branch that another row takes', async () => {
    const project = watchedProject(runner, {
      'a.test.js': `// imports
for (const size of ['small', 'large'])
  it('a ' + size + ' cart', () => {
    const isSmall = size.startsWith('s');
    if (isSmall) expect(size).toBe('small');
    if (!isSmall) expect(size).toBe('large');
  });`,
    });
    const flag = /^node/.test(runner) ? '--test-name-pattern' : /^Mocha/.test(runner) ? '-g' : '-t';
    // Node takes its flags only before the files.
    project.command.splice(isHosted(runner) ? project.command.length : -1, 0, flag, 'small');
    const { stdout, findings, doubtful } = await audit(project);
    expect(stdout).toContain('no false pass in 1 assertion.');
    expect([findings, doubtful]).toEqual([[], []]);
  });
});
