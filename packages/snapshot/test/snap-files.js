export const SNAP = '__snapshots__/a.test.js.snap';
export const UPDATE = { env: { TELLWHY_UPDATE: '1' } };
const HEADER = '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n';

export const snapOf = (entries) =>
  HEADER +
  Object.entries(entries)
    .map(([key, value]) => `\nexports[\`${key}\`] = \`${value}\`;\n`)
    .join('');

export const stores = (title, value) =>
  `it('${title}', () => { expect(${value}).toMatchSnapshot(); });`;
