import { stripVTControlCharacters } from 'node:util';
import { host } from '@tellwhy/equality/runtime';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { wantsColour } from './colour.ts';
import { Output, render } from './output.ts';
import { token } from './token.ts';

const tokens = fc.array(
  fc.record({
    text: fc.string({ unit: 'binary' }),
    style: fc.constantFrom('plain', 'path', 'expected-change'),
  }),
);

afterEach(() => void vi.unstubAllEnvs());

test('the ANSI form without its colours is the text form, which has no control characters', () => {
  const controls = fc.constantFrom(
    '\u001b[2J',
    '\u001b]0;title\u0007',
    '\u009b31m',
    '\r',
    '\b',
    '\u202e',
    '\n',
  );
  fc.assert(
    fc.property(tokens, controls, (list, control) => {
      const output = new Output([...list, { text: control, style: 'string' }]);
      expect(stripVTControlCharacters(output.toString('ansi'))).toBe(output.toString());
      expect(output.toString()).not.toMatch(/(?![\n\t])[\p{Cc}\u202e]/u);
    }),
    { seed: 1 },
  );
});

test('HTML has a class for each meaning, and text stays text', () => {
  const output = new Output(
    [
      { text: '<img src="x">&', style: 'string' },
      { text: 'a', style: 'path' },
      { text: '.b', style: 'path' },
    ],
    'html',
  );
  expect(output.toString()).toBe(
    '<pre class="tellwhy"><span class="tellwhy-string">&lt;img src=&quot;x&quot;&gt;&amp;</span><span class="tellwhy-path">a.b</span></pre>',
  );
});

test('an unknown format is refused', () => {
  expect(() => new Output([], 'markdown')).toThrow(
    'The format must be text, ansi or html. It was markdown.',
  );
});

test.each([
  [undefined, undefined, true, true],
  [undefined, undefined, false, false],
  ['1', '1', true, false],
  [undefined, '1', false, true],
  [undefined, '0', true, false],
  ['', undefined, true, true],
])(
  'NO_COLOR=%s FORCE_COLOR=%s, in a runner whose colour is %s: %s',
  (no, force, runner, wanted) => {
    vi.stubEnv('NO_COLOR', no);
    vi.stubEnv('FORCE_COLOR', force);
    host.hasColour = () => runner;
    expect(wantsColour()).toBe(wanted);
  },
);

test('a message is plain in a runner that copies it into files', () => {
  vi.stubEnv('NO_COLOR', '');
  vi.stubEnv('FORCE_COLOR', '1');
  host.wantsPlainMessages = true;
  const message = render([token('Expected: '), token('1', 'expected')]);
  host.wantsPlainMessages = undefined;
  expect(message).toBe('Expected: 1');
});
