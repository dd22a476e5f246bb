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

test("spies and replaced properties end with their file, unless a preload made them, as Bun's own do", async () => {
  const file = (name, rest) => `
    import { afterAll, mock, spyOn as spyOnOfBun } from 'bun:test';
    import { jest } from 'tellwhy';
    console.log('${name} loads:', faked());
    ${rest}`;
  const { stdout, text } = await createLightProject('Bun', {
    'preload.js': `
      import { beforeAll } from 'bun:test';
      import { spyOn } from 'tellwhy';
      const names = ['preload', 'preloadHook', 'top', 'test', 'twice', 'restored'];
      globalThis.shared = { ...Object.fromEntries(names.map((name) => [name, () => 'real'])), value: 'real' };
      globalThis.fake = (name) => spyOn(shared, name).mockReturnValue('fake');
      globalThis.faked = () => [...names.filter((name) => shared[name]() !== 'real'), shared.value].join(' ');
      fake('preload');
      beforeAll(() => void fake('preloadHook'));`,
    'a.test.js': file(
      'a',
      `fake('top');
      afterAll(() => console.log('a ends:', faked()));
      test('a', () => {
        fake('test');
        fake('twice');
        spyOnOfBun(shared, 'twice');
        fake('restored').mockRestore();
        jest.replaceProperty(shared, 'value', 'replaced');
      });`,
    ),
    'b.test.js': file('b', "fake('top'); test.skip('b', () => {});"),
    'c.test.js': file('c', "fake('top'); throw new Error('broken');"),
    'd.test.js': file(
      'd',
      "test('d', () => { fake('test'); mock.restore(); console.log('d goes on:', faked()); });",
    ),
    'e.test.js': file('e', ''),
  }).test({ flags: ['--preload', './preload.js'] });
  expect(stdout.match(/^\w \w.*:.*/gm), text).toEqual([
    'a loads: preload real',
    'a ends: preload preloadHook top test twice replaced',
    'b loads: preload preloadHook real',
    'c loads: preload preloadHook real',
    'd loads: preload preloadHook real',
    'd goes on: preload preloadHook test real',
    // Bun's own would have ended at `mock.restore()`.
    'e loads: preload real',
  ]);
});
