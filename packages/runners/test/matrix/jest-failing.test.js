import { expect, test } from 'vitest';
import { createProject, surprises } from '../../../conformance/test/support/project.js';
import { byRun } from '../../../conformance/test/support/this-run.js';

const FILES = {
  'jest.config.js': "module.exports = { preset: 'tellwhy' };",
  'a.test.js': `
    test.failing('accepts a soft failure', () => void expect.soft('ash').toBe('elm'));
    test.failing('accepts one under resolves', () => expect.soft(Promise.resolve(1)).resolves.toBe(2));
    test.failing('accepts one under rejects', () => expect.soft(Promise.resolve(1)).rejects.toBe(1));
    test.failing('fails when nothing failed', () => void expect.soft('ash').toBe('ash'));
    test('fails twice in an ordinary test', () => { expect.soft(1).toBe(2); expect.soft(3).toBe(4); });`,
  'b.test.js': `
    const later = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    test.concurrent('is a neighbour', () => later(40));
    test.concurrent.failing('accepts one beside others', async () => { await later(10); expect.soft(1).toBe(2); });
    test.concurrent('is another neighbour', () => later(40));`,
};

test.each(byRun({ quick: ['jest-29'], long: ['jest-28', 'jest-30'] }))(
  'under %s, test.failing accepts a soft failure',
  async (host) => {
    const result = await createProject(host, FILES).test(['-i']);
    expect(surprises(result)).toEqual([]);
    expect(Object.keys(result.statuses)).toHaveLength(8);
    expect(result.messages['fails when nothing failed']).toContain('Failing test passed');
    expect(result.messages['fails twice in an ordinary test'].match(/Expected: /g)).toHaveLength(2);
  },
);
