import { expect, test } from 'vitest';
import { createLightProject } from '../../conformance/test/support/light-runners.js';

test("under Bun, the expect of bun:test and the global one are ours, with Bun's own matchers", async () => {
  const { statuses, text } = await createLightProject('Bun', {
    'a.test.ts': `import { expect, mock, test } from 'bun:test';
      import { expect as ours } from 'tellwhy';
      test('imported', () => { expect(expect).toBe(ours); });
      test('mocks', () => { const f = mock(); f(1); expect(f).toHaveBeenCalledWith(1); });
      test('native', () => { expect('tea').toStartWith('t'); expect(1).not.toBeTrue(); });
      test('native fails', () => { expect('tea').not.toStartWith('t'); });
      test.failing('failing', () => { expect(1).toMatchInlineSnapshot('2'); });
      test.each([[1, 2]])('row %i', (a: number, b: number) => { expect(a + 1).toBe(b); });
      test.skipIf(true)('skipped', () => {});`,
    'b.test.ts':
      "import * as ours from 'tellwhy'; test('global', () => { expect(expect).toBe(ours.expect); });",
  }).test();
  expect(statuses, text).toEqual({
    imported: 'passed',
    mocks: 'passed',
    native: 'passed',
    'native fails': 'failed',
    failing: 'passed',
    'row 1': 'passed',
    skipped: 'pending',
    global: 'passed',
  });
});

test("the matchers take Bun's mocks", async () => {
  const { statuses, text } = await createLightProject('Bun', {
    'a.test.js': `
      import { mock } from 'bun:test';
      it('takes them', async () => {
        const [load, save] = [mock(async () => 7), mock()];
        await load('tea');
        save();
        expect(load).toHaveBeenCalledExactlyOnceWith('tea');
        expect(load).toHaveResolvedWith(7);
        expect(load).toHaveBeenCalledBefore(save);
        expect(() => expect(save).not.toHaveReturned()).toThrow(/^expect\\(\\S+\\)\\.not/);
      });`,
  }).test();
  expect(statuses, text).toEqual({ 'takes them': 'passed' });
});
