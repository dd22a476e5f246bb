import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { mayRereadGenerator } from './support/against-jest.js';
import { assertionFor } from './support/assertions.js';
import { conformance, createProject, fixture, surprises } from './support/project.js';

const CASES = Number(process.env.TELLWHY_CASES ?? 8000);

const config = (isOn) => ({
  'vitest.config.mjs': `
    import { tellwhy } from 'tellwhy/vitest';
    export default { plugins: [${isOn ? 'tellwhy()' : ''}], test: { globals: true } };`,
});

describe.each(['vitest-4', 'vitest-5'])('%s', (host) => {
  test.each(['forks', 'threads', 'vmThreads'])(
    'a suite ends as it does without Tellwhy, in %s',
    async (pool) => {
      const project = createProject(host, { ...fixture('vitest-suite'), ...config(false) });
      const stock = await project.test([`--pool=${pool}`]);
      project.write(config(true));
      const ours = await project.test([`--pool=${pool}`], { CI: 'true' });

      expect(surprises(ours)).toEqual([]);
      expect(ours.statuses).toEqual(stock.statuses);
      expect(ours.messages['fails on unequal values']).toContain('1 difference');
      expect(ours.messages['fails softly, twice'].match(/Expected: /g)).toHaveLength(2);
      expect(ours.messages['fails in poll']).toContain('expect(received).toBe(expected)');
    },
  );

  test.each(['--isolate', '--no-isolate'])('failures are ours, with %s', async (option) => {
    const second =
      "test('a second file', () => void expect(() => expect([1]).toEqual([2])).toThrow('1 difference'));";
    const project = createProject(host, {
      ...fixture('vitest-own'),
      'second.test.js': second,
      ...config(true),
    });
    const result = await project.test([option, '--maxWorkers=1'], { NO_COLOR: '1' });

    expect(surprises(result)).toEqual([]);
    expect(result.text).toContain(
      'AssertionError: expect(received).toEqual(expected) // deep equality\n\n1 difference (- expected, + received)\n\nuser.name\n- "Eve"\n+ "Ada"\n\nReceived: { user: { name: "Ada" } }\n ❯ own.test.js',
    );
    expect(result.text).not.toMatch(/- Expected|Serialized Error/);
  });

  test('a project in a workspace, with conditions of its own and a setup file', async () => {
    const project = createProject(host, {
      'vitest.config.mjs': `
        import { tellwhy } from 'tellwhy/vitest';
        const resolve = { conditions: ['source', 'default'], externalConditions: ['source', 'default'] };
        const test = { projects: [{ extends: true, test: { name: 'a', root: 'a', setupFiles: 'setup.js' } }] };
        export default { plugins: [tellwhy({ expand: true })], resolve, ssr: { resolve }, test };`,
      'a/setup.js': `
        import { expect } from 'vitest';
        expect.extend({ toBeOne: (received) => ({ pass: received === 1 }) });`,
      'a/a.test.js': `
        import { expect, test } from 'vitest';
        test('passes', () => void expect(1).toBeOne());
        test('fails', () => void expect(Array.from({ length: 99 }, (_, n) => n)).toBeNull());`,
    });
    const result = await project.test();
    expect(surprises(result)).toEqual([]);
    expect(result.messages.fails).toMatch(/Received: \[.*98/s);
  });

  test('snapshots get the bytes that they get without Tellwhy', async () => {
    const written = [];
    for (const isOn of [false, true]) {
      const project = createProject(host, { ...fixture('snapshots'), ...config(isOn) });
      expect((await project.test(['--update'])).failed).toEqual([]);
      expect((await project.test([], { CI: 'true' })).failed).toEqual([]);
      written.push([
        project.read('snapshots.test.js'),
        project.read('__snapshots__/snapshots.test.js.snap'),
      ]);
    }
    expect(written[1]).toEqual(written[0]);
    expect(written[1][0]).toContain('toThrowErrorMatchingInlineSnapshot(`[Error: gone]`)');
  });

  test('generated assertions get the verdicts that they get without Tellwhy', {
    timeout: 3_600_000,
  }, async () => {
    const options = { hasArrayOf: false };
    const source = `
      import { writeFileSync } from 'node:fs';
      import { assertionFor, outcomeOf } from '${pathToFileURL(`${conformance}/test/support/assertions.js`)}';
      test('all', { timeout: 0 }, async ({ task }) => {
        let verdicts = '';
        for (let seed = 0; seed < ${CASES}; seed++) {
          const source = assertionFor(seed, ${JSON.stringify(options)});
          const { verdict, error } = await outcomeOf(source, { expect, fn: vi.fn });
          // These two prepare their message before they know the verdict, and can crash on it.
          const isCrash = /[.](toBe|toHaveBeenCalledWith)[(]/.test(source) && error instanceof TypeError && !/spy|[pP]romise/.test(error.message);
          verdicts += isCrash ? 'c' : verdict[0];
          task.onFinished = [];
        }
        writeFileSync('verdicts', verdicts);
      });`;
    const project = createProject(host, { 'all.test.js': source });
    const runs = [];
    for (const isOn of [false, true]) {
      project.write(config(isOn));
      expect((await project.test()).failed).toEqual([]);
      runs.push([...project.read('verdicts')]);
    }

    const [stock, ours] = runs;
    const differing = stock.flatMap((verdict, seed) =>
      verdict === 'c' || verdict === ours[seed]
        ? []
        : [`${verdict} → ${ours[seed]}: ${assertionFor(seed, options)}`],
    );
    const known = differing.filter(mayRereadGenerator);
    const tally = (letter) => stock.filter((verdict) => verdict === letter).length;
    console.info(
      `${host}: ${tally('p')} pass, ${tally('f')} fail, ${tally('c')} crash, ${known.length} reread a generator`,
    );
    expect(
      differing
        .filter((text) => !known.includes(text))
        .sort((a, b) => a.length - b.length)
        .slice(0, 20),
    ).toEqual([]);
    expect(Math.min(tally('p'), tally('f'))).toBeGreaterThan(CASES / 4);
  });
});
