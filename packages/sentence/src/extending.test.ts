import { AssertionError, expect as chained, configure } from '@tellwhy/expect';
import { afterEach, describe, expect, test } from 'vitest';
import { messageOf, thrownBy } from '../test/message-of.ts';
import { expect as original } from './index.ts';

afterEach(() => configure({ strict: undefined }));

describe('addAssertion', () => {
  test('flags, alternations and optional arguments reach the handler', () => {
    const seen = [];
    const say = original
      .clone()
      .addAssertion('<string> [not] to be (loud|shrill) <number*>', (inner, _, ...args) => {
        seen.push([inner.flags, inner.alternations, args]);
      });
    say('a', 'to be loud');
    say('a', 'not to be shrill', 1, 2);
    expect(seen).toEqual([
      [{ not: false }, ['loud'], []],
      [{ not: true }, ['shrill'], [1, 2]],
    ]);
  });

  test('the most specific type wins, and of equals the later', () => {
    const say = original.clone();
    for (const [index, type] of ['array', 'any', 'object', 'object'].entries())
      say.addAssertion(`<${type}> to rank`, () => index);
    expect([[], {}, 1].map((subject) => say(subject, 'to rank').value())).toEqual([0, 3, 1]);
  });

  test('an assertion hands its subject on, also within one phrase', () => {
    const say = original
      .clone()
      .addAssertion('<string> when trimmed <assertion?>', (inner, text) =>
        inner.shift(text.trim()),
      );
    expect(say(' a ', 'when trimmed').value()).toBe('a');
    say(' a ', 'when trimmed to equal', 'a');
    say(' a ', 'when trimmed', say.it('to have length', 1));
    expect(messageOf(() => say(' a', 'when trimmed', 'when trimmed', 'to be empty'))).toBe(
      "expected ' a' when trimmed when trimmed to be empty",
    );
  });

  test('the older forms work', () => {
    const say = original
      .clone()
      .addAssertion(['string', 'array'], 'to be as long as', (inner, subject, other) =>
        inner(subject, 'to have length', other.length),
      )
      .addAssertion('to be odd', function (inner, subject) {
        this.errorMode = 'diff';
        if (subject % 2 === 0)
          inner.fail({ diff: (output) => ({ inline: false, diff: output.text('even') }) });
      });
    say('ab', 'to be as long as', [1, 2]);
    say('3', 'to be odd', 'and', 'more');
    expect(messageOf(() => say(2, 'to be odd'))).toBe('even');
    expect(messageOf(() => say(2, 'to be as long as', ''))).toContain(
      '<string|array> to be as long as <any*>',
    );
  });

  test.each([
    ['default', "expected 'a' to be b\n\n-a\n+b"],
    ['nested', "expected 'a' to be b\n  expected 'a' to equal 'b'\n\n  -a\n  +b"],
    ['bubble', "expected 'a' to equal 'b'\n\n-a\n+b"],
    ['diff', '-a\n+b'],
    ['defaultOrNested', "expected 'a' to be b\n\n-a\n+b"],
  ])('the error mode %s', (mode, message) => {
    const say = original.clone().addAssertion('<string> to be b', (inner, subject) => {
      inner.errorMode = mode;
      inner(subject, 'to equal', 'b');
    });
    expect(messageOf(() => say('a', 'to be b'))).toBe(message);
  });

  test('bubbleThrough speaks for every assertion around it', () => {
    const say = original.clone().addAssertion('<any> to be loud', (inner) => {
      inner.errorMode = 'bubbleThrough';
      inner.fail();
    });
    expect(messageOf(() => say(() => 1, 'when called', 'to be loud'))).toBe(
      'expected 1 to be loud',
    );
  });
});

describe('types and styles', () => {
  class Money {
    constructor(cents) {
      this.cents = cents;
      this.madeAt = Math.random();
    }
  }
  const money = {
    name: 'Money',
    base: 'object',
    identify: (value) => value instanceof Money,
    equal: (a, b, equal) => equal(a.cents, b.cents),
    inspect: ({ cents }, _, output) => output.euros(cents),
    diff: (a, b, output) =>
      Object.assign(output.text('off by ').euros(a.cents - b.cents), { inline: false }),
  };
  function euros(cents) {
    this.text(`€${cents / 100}`);
  }

  test('a type decides on equality, looks and diffs at any depth', () => {
    const say = original.clone().addStyle('euros', euros).addType(money);
    say(new Set([new Money(1)]), 'to equal', new Set([new Money(1)]));
    expect(messageOf(() => say({ due: new Money(500) }, 'to equal', { due: new Money(300) }))).toBe(
      'expected { due: €5 } to equal { due: €3 }\n\n{\n  due: €5 // should equal €3\n          //\n          // off by €2\n}',
    );
    expect(original.getType('Money')).toBeUndefined();
  });

  test('a cycle through a type ends', () => {
    const say = original.clone().addStyle('euros', euros).addType(money);
    const [a, b] = [new Money(), new Money()];
    [a.cents, b.cents] = [a, b];
    expect(say.equal(a, b)).toBe(true);
  });

  test('a child shows its parent only what it exports', () => {
    const parent = original.clone();
    parent
      .child()
      .addStyle('euros', euros)
      .addAssertion('<number> to be private', (inner, subject) => inner(subject, 'to be', 0))
      .exportType(money)
      .exportAssertion('<Money> to be free', (inner, { cents }) => inner(cents, 'to be private'));
    expect(messageOf(() => parent(new Money(100), 'to be free'))).toBe('expected €1 to be free');
    expect(messageOf(() => parent(0, 'to be private'))).toMatch(/^Unknown assertion/);
    expect(parent.createOutput().euros).toBeUndefined();
  });

  test('a plugin is installed once, and a frozen instance takes none', () => {
    let count = 0;
    const plugin = { name: 'counter', installInto: () => count++ };
    const say = original.clone().use(plugin).installPlugin(plugin).clone().use(plugin);
    expect(count).toBe(1);
    expect(() => say.use({ ...plugin })).toThrow(
      "Another copy of the plugin 'counter' is installed already.",
    );
    expect(() => say.freeze().use(() => {})).toThrow('use() cannot change a frozen instance.');
  });
});

describe('the error', () => {
  test('is an AssertionError with its differences, its line and its ancestors', () => {
    const error = thrownBy(() => original({ a: [1, 2] }, 'to satisfy', { a: [1, 3] }));
    expect(error).toBeInstanceOf(AssertionError);
    expect(error.differences).toEqual([
      { path: ['a', 1], kind: 'value', expected: 3, received: 2 },
    ]);
    expect(error.stack.split('\n    at ')[1]).toContain('extending.test.ts');
    expect(error.getAllErrors()).toEqual([error, error.parent]);
    expect(JSON.parse(JSON.stringify(error.matcherResult))).toEqual({
      pass: false,
      message: error.message,
    });
    expect(JSON.stringify({ ...error })).toBe('{}');
  });

  test('writes its message when that is first read', () => {
    const error = thrownBy(() => original('a', 'to be', 'b'));
    error.errorMode = 'diff';
    expect(error.message).toBe('-a\n+b');
    expect(error.getLabel()).toBe('should equal');
    for (const options of [
      undefined,
      'text',
      { format: 'text' },
      original.createOutput(),
      { output: original.createOutput() },
    ])
      expect(String(error.getDiff(options))).toBe('-a\n+b');
  });

  test("keeps users' text as text", () => {
    const error = thrownBy(() => original('<b>\u001b[2J', 'to contain', '<b>!'));
    expect(error.htmlMessage).not.toContain('<b>');
    expect(error.getErrorMessage('ansi').toString()).not.toContain('\u001b[2J');
  });

  test('survives a diff that throws', () => {
    const error = thrownBy(() => original.fail({ diff: () => null.x }));
    expect(error.message).toMatch(/^An assertion failed, and writing its message threw: /);
  });
});

describe('the chain', () => {
  original.addAssertion(
    '<number> [not] to be a multiple of <number>',
    (inner, subject, divisor) => {
      inner(subject % divisor, '[not] to be', 0);
    },
  );

  test('gets each form of an added assertion', () => {
    chained(6).toBeAMultipleOf(3);
    chained(7).not.toBeAMultipleOf(3);
    chained([6, 7]).toEqual([chained.toBeAMultipleOf(3), chained.not.toBeAMultipleOf(3)]);
    expect(() => chained(7).toBeAMultipleOf(3)).toThrow('expected 7 to be a multiple of 3');
    expect(() => chained(6).not.toBeAMultipleOf(3)).toThrow('expected 6 not to be a multiple of 3');
    expect(() => chained('7').not.toBeAMultipleOf(3)).toThrow('does not have a matching signature');
  });

  test('negates an assertion that has no "not", also one that waits', async () => {
    original.addAssertion('<number> to be small soon', async (inner, subject) =>
      inner(await subject, 'to be below', 3),
    );
    await chained(1).toBeSmallSoon();
    await chained(5).not.toBeSmallSoon();
    await expect(chained(1).not.toBeSmallSoon()).rejects.toThrow('expected 1 not to be small soon');
  });

  test("keeps its own matchers, and gets none of a clone's", () => {
    original.addAssertion('<number> to contain <number>', () => {});
    original.clone().addAssertion('<any> to be cloned', () => {});
    expect(() => chained([1]).toContain(2)).toThrow('toContain');
    expect(chained(1).toBeCloned).toBeUndefined();
  });

  test('shares its matchers with sentences', () => {
    chained({ id: 7 }).toEqual({ id: original.it('to be above', 6) });
    original({ id: 7, at: 1 }, 'to satisfy', {
      id: chained.any(Number),
      at: original.it((at) => chained(at).toBe(1)),
    });
    expect(() => chained(7).toEqual(original.it('to be above', 7))).toThrow(
      'expected 7 to be above 7',
    );
    expect(() => chained(7).not.toEqual(original.it('to be abuv', 7))).toThrow('Unknown assertion');
    expect(() => chained(Promise.resolve()).toEqual(original.it('to be fulfilled'))).toThrow(
      'An asynchronous expect.it()',
    );
  });
});

test('strict mode does not take a misspelt phrase for a mismatch', () => {
  const misspelt = () => original([1], 'not to have an item satisfying', 'to be a numbr');
  expect(misspelt().isFulfilled()).toBe(true);
  configure({ strict: true });
  expect(messageOf(misspelt)).toBe(
    "Unknown assertion 'to be a numbr', did you mean: 'to be a number'",
  );
});
