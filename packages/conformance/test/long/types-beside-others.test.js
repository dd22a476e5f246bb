import { expect, test } from 'vitest';
import { addTypes, ENTRIES, errorsOf } from '../support/compilers.js';
import { createProject } from '../support/project.js';

test.each([
  ['jest-30', 'jest'],
  ['jest-30', 'jest-globals'],
  ['vitest-4', 'vitest'],
])("in %s, tellwhy/types/%s stands beside jest-dom's types", async (host, entry) => {
  const more = "expect.soft(1).toBeVisible(); expect(1, 'a message').not.toBeVisible();";
  expect(await errorsOf(host, entry, 7, 'preserve', { types: [ENTRIES[entry].dom], more })).toEqual(
    [],
  );
});

test("tellwhy/types/jest stands beside jest-extended's types", async () => {
  const more = 'expect.soft(1).toBeOdd(); expect(1).toEqual(expect.toBeOdd());';
  expect(
    await errorsOf('jest-30', 'jest', 7, 'preserve', { types: ['jest-extended'], more }),
  ).toEqual([]);
});

test.each([
  ['jest-29', 'jest'],
  ['jest-30', 'jest-globals'],
])('in %s, ts-jest runs a file with tellwhy/types/%s', async (host, entry) => {
  const types = [...ENTRIES[entry].types, `tellwhy/types/${entry}`];
  const project = createProject(host, {
    'jest.config.js':
      "module.exports = { preset: 'ts-jest', moduleNameMapper: { '^expect$': require.resolve('tellwhy/jest') } };",
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        skipLibCheck: true,
        esModuleInterop: true,
        target: 'es2022',
        module: 'commonjs',
        types,
      },
    }),
    'a.test.ts': `${ENTRIES[entry].head.replace('expect', 'expect, test')}
      test('typed', async () => {
        const name = ['Ada'].at(0);
        expect.assert(name);
        expect.soft(name.length, 'a message').toBeOneOf([3]);
        await expect.poll(() => name).toBeTypeOf('string');
        // @ts-expect-error No entry for the DOM is among the types.
        expect(name).toMatchMarkup;
      });`,
  });
  addTypes(project.folder, host);
  const { failed, statuses } = await project.test();
  expect({ failed, statuses }).toEqual({ failed: [], statuses: { typed: 'passed' } });
});
