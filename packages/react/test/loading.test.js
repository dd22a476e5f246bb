import { describe, expect, test } from 'vitest';
import { installInto, run } from '../../conformance/test/support/project.js';
import { DOM } from './dom-by-hand.js';

describe.each(['18', '19'])('React %s', (version) => {
  test('a script needs only window and document', async () => {
    const { folder } = installInto(`react-${version}`, {
      'a.mjs': `import { createElement as h } from 'react';
        import { cleanup, render } from 'tellwhy/react';
        try { render(h('input')); } catch (error) { console.log(error.message.slice(0, 21)); }
        await import('./dom.mjs');
        render(h('input', { onChange: ({ target }) => console.log(target.value) })).fire('change', { target: { value: 'tea' } });
        cleanup();
        console.log(document.body.children.length, 'navigator' in globalThis);`,
      'dom.mjs': DOM,
    });
    expect((await run(process.execPath, ['a.mjs'], { cwd: folder })).output).toBe(
      'render() needs a DOM,\ntea\n0 false\n',
    );
  });
});

test.each([
  ['is missing', {}, 'render() needs the package react, in version 18 or 19'],
  [
    'is unknown',
    { 'node_modules/react/index.js': "exports.version = '17.0.2';" },
    'are different: it is 17.0.2',
  ],
])('a React that %s gets a clear error', async (_, files, message) => {
  const source =
    "globalThis.window = globalThis.document = {}; require('tellwhy/react').render({});";
  const { folder } = installInto('light', { ...files, 'a.cjs': source });
  expect(
    (await run(process.execPath, ['a.cjs'], { cwd: folder, env: { NODE_PATH: '' } })).output,
  ).toContain(message);
});
