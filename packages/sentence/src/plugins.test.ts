import { describe, expect, test } from 'vitest';
import { messageOf, thrownBy } from '../test/message-of.ts';
import { expect as original } from './index.ts';

describe('hook', () => {
  test('sees each sentence, and the latest hook is the outermost', () => {
    const seen = [];
    const noting = (name) => (next) => (context, sentence) => {
      seen.push([name, ...sentence]);
      return next(context, sentence);
    };
    const say = original.clone().hook(noting('first')).hook(noting('second'));
    say([1], 'to have length', 1);
    expect(seen).toEqual([
      ['second', [1], 'to have length', 1],
      ['first', [1], 'to have length', 1],
    ]);
  });

  test('can change a sentence, which then fails at once or later', async () => {
    const say = original.clone().hook(
      (next) =>
        (context, [subject, words, ...args]) =>
          next(context, [subject, words.replace('doth', 'to'), ...args]),
    );
    expect(messageOf(() => say(1, 'doth be', 2))).toBe('expected 1 to be 2');
    expect(messageOf(() => say.it('doth be', 2)(1))).toBe('expected 1 to be 2');
    await expect(say(Promise.resolve(1), 'doth be rejected')).rejects.toThrow('unexpectedly');
  });

  test('its context reaches inner handlers, also in a clone, and the original has no hook', () => {
    const mark = Symbol('mark');
    const plain = original
      .clone()
      .addAssertion('<any> to be marked', (inner) => inner(inner.context[mark], 'to be', 7));
    const say = plain.clone().hook(
      (next) =>
        (context, ...rest) =>
          next({ ...context, [mark]: 7 }, ...rest),
    );
    say.clone()([2, 1], 'when sorted', 'to be marked');
    expect(messageOf(() => plain(1, 'to be marked'))).toBe('expected 1 to be marked');
  });

  test('is two frames from the line of the test', () => {
    let frame: string;
    const say = original.clone().hook(() => () => {
      frame = new Error().stack.split('\n')[3];
    });
    (function caller() {
      say(1, 'to be', 1);
    })();
    expect(frame).toContain('at caller');
  });

  test('refuses what is no hook, and a frozen instance', () => {
    expect(() => original.clone().hook(1)).toThrow('hook() takes a function.');
    expect(() => original.clone().hook(() => 1)).toThrow('A hook must return a function.');
    const frozen = original.clone().freeze();
    expect(() => frozen.hook((next) => next)).toThrow('hook() cannot change a frozen instance.');
  });
});

describe.each([undefined, 'object'])("a plugin's own Map, based on %s", (base) => {
  const withMap = () =>
    original.clone().addType({ name: 'Map', base, identify: (value) => value instanceof Map });

  test.each(['Map', 'any'])('has its assertion on <%s> run, and not the built-in one', (type) => {
    const say = withMap().addAssertion(`<Map> to satisfy <${type}>`, (inner) => inner.fail('Mine'));
    const fail = () => say(new Map(), 'to satisfy', new Map());
    expect(thrownBy(fail).parent.message).toBe('Mine');
    expect(() => say({ map: new Map() }, 'to satisfy', { map: new Map() })).toThrow();
    original(new Map(), 'to satisfy', new Map());
  });

  test('keeps the built-in assertions that it does not replace', () => {
    expect(() => withMap()(new Map([[1, 2]]), 'to be empty')).toThrow('to be empty');
    withMap()(new Map([[1, 2]]), 'to have size', 1);
  });
});

describe('the output', () => {
  test.each(['use', 'installPlugin'])(
    '%s installs a plugin once, and in one instance',
    (method) => {
      const say = original.clone();
      const shouting = {
        name: 'shouting',
        installInto: (pen) =>
          pen.addStyle('shout', function (text) {
            this.text(text.toUpperCase());
          }),
      };
      say.output[method](shouting)[method](shouting);
      say.clone().output[method](shouting);
      expect(String(say.createOutput('text').shout('tea'))).toBe('TEA');
      expect(original.output.installedPlugins).toEqual([]);
      expect('shout' in original.output).toBe(false);
    },
  );

  test("coloredConsole gives console.log's arguments, and a user's % stays text", () => {
    const pen = original.createOutput('coloredConsole').error('9%c').text(' tea');
    expect(pen.toString()).toEqual(['%c9%%c%c tea', 'color:#dc3545', '']);
    const say = original.clone().outputFormat('coloredConsole');
    const error = thrownBy(() => say(1, 'to be', 2));
    expect(error.message).toBe('expected 1 to be 2');
    const [template] = error.getErrorMessage('coloredConsole').toString();
    expect(template.replaceAll('%c', '')).toBe('expected 1 to be 2');
  });

  test('an unknown format is refused', () => {
    expect(() => original.clone().outputFormat('pdf')).toThrow(
      'The format must be text, ansi, html or coloredConsole. It was pdf.',
    );
  });
});

test('getDiffMessage gives the diff, or else the sentence', () => {
  const diffOf = (a, b) =>
    String(thrownBy(() => original(a, 'to equal', b)).getDiffMessage('text'));
  expect(diffOf('oolong', 'sencha')).toBe('-oolong\n+sencha');
  expect(diffOf(1, 2)).toBe('expected 1 to equal 2');
});

test('a promise is resolved once it is fulfilled or rejected', () => {
  const rejected = original.promise.reject(new Error('cold'));
  expect(original.promise(() => 1).isResolved()).toBe(true);
  expect([rejected.isRejected(), rejected.isResolved()]).toEqual([true, true]);
  expect(original.promise((_resolve, _reject) => {}).isResolved()).toBe(false);
});

test('what follows a promise sees the callbacks of the turn that resolved it', async () => {
  let calls = 0;
  const waiting = original.promise((resolve, _reject) => {
    for (const _ of [1, 2]) setImmediate(() => resolve(++calls));
  });
  expect(await waiting.then((first) => [first, calls])).toEqual([1, 2]);
});
