import { expect, test } from 'vitest';
import { createProject } from '../../../conformance/test/support/project.js';
import { byRun } from '../../../conformance/test/support/this-run.js';

/** The title of the last test says how often each assertion has read its value. */
const COUNTING = `
  import { expect, test, vi } from 'vitest';
  let reads = 0;
  const read = (value) => (reads++, value);
  class Day { get week() { return read(1); } get length() { return read(1); } }
  const list = () => new Proxy([{ id: 1 }], { get: (items, key) => read(items[key]) });
  const counts = [
    () => expect(new Day()).toEqual(new Day()),
    () => expect({ day: new Day() }).toHaveProperty('day.week', 1),
    () => expect(new Day()).toHaveLength(1),
    () => expect(list()).toContainEqual({ id: 1 }),
    () => expect({ id: 1 }).toBeOneOf(list()),
    () => { const save = vi.fn(); save(list()); expect(save).toHaveBeenCalledWith([{ id: 1 }]); },
  ].map((assertion) => { reads = 0; assertion(); return reads; });
  test(counts.join(), () => expect('oak').toContain(''));`;

test.each(byRun({ quick: ['vitest-4'], long: ['vitest-3.2', 'vitest-5'] }))(
  "in %s, 'warn' runs no getter and no trap a second time",
  async (host) => {
    const run = (strict) =>
      createProject(host, {
        'a.test.js': COUNTING,
        'vitest.config.mjs': `import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy({ strict: ${strict} })] };`,
      }).test();
    const [plain, watched] = [await run('false'), await run("'warn'")];
    expect(watched.text).toContain('Rule: empty-text');
    expect(watched.statuses).toEqual(plain.statuses);
  },
);
