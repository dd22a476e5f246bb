import { readFileSync } from 'node:fs';
import unexpected from 'unexpected';
import { describe, expect, test } from 'vitest';
import { expect as original } from '../src/index.ts';

const manual = readFileSync(new URL('../../../docs/sentences.md', import.meta.url), 'utf8');
const leftOut = manual.split('### What is left out')[1].split('\n## ')[0];

/** One of each object that a plugin is handed. */
function objectsOf(instance) {
  const say = instance.clone();
  const objects = {
    expect: say,
    child: say.child(),
    'expect.it': say.it('to be', 1),
    'expect.promise': say.promise,
    promise: say.promise(() => 1),
    result: say(1, 'to be', 1),
    output: say.createOutput('text'),
  };
  say.addAssertion('<any> to be kept', (inner) => {
    objects['expect of a handler'] = inner;
  });
  say(1, 'to be kept');
  try {
    say('a', 'to equal', 'b');
  } catch (error) {
    objects.error = error;
  }
  return objects;
}

function membersOf(object) {
  if ([null, Object.prototype, Function.prototype].includes(object)) return [];
  const own = Object.getOwnPropertyNames(object).filter((name) => !/^_|^prototype$/.test(name));
  return [...new Set([...own, ...membersOf(Object.getPrototypeOf(object))])];
}

function outcomeOf(action) {
  try {
    return { value: action() };
  } catch (error) {
    return { error };
  }
}

const [ours, theirs] = [original, unexpected].map(objectsOf);

describe.each(Object.keys(theirs))("the members of Unexpected's %s", (kind) => {
  const names = membersOf(theirs[kind]);

  test('are all there, and its methods are methods', () => {
    const isMethod = (object, name) => typeof outcomeOf(() => object[name]).value === 'function';
    expect(names.filter((name) => !(name in ours[kind]))).toEqual([]);
    expect(
      names.filter((name) => isMethod(theirs[kind], name) && !isMethod(ours[kind], name)),
    ).toEqual([]);
  });

  test('are named in the manual if they are left out', () => {
    const refused = names.filter((name) => {
      const { value, error } = outcomeOf(() => ours[kind][name]);
      const refusal = value?.name === 'refusal' ? outcomeOf(value).error : error;
      return refusal?.message.includes(`.${name} on purpose`);
    });
    expect(refused.filter((name) => !leftOut.includes(`\`${name}\``))).toEqual([]);
  });
});

test('a member that is left out says so, and a plugin may put its own in its place', () => {
  expect(() => ours.promise.cancel()).toThrow(
    'Tellwhy leaves out Unexpected\'s promise.cancel on purpose. See "What is left out" in docs/sentences.md.',
  );
  expect(() => ours.output.styles).toThrow("Tellwhy leaves out Unexpected's output.styles");
  const say = original.clone().addStyle('arrow', function () {
    this.text('->');
  });
  expect(String(say.createOutput().arrow())).toBe('->');
});

const later = (value) => new Promise((resolve) => setImmediate(resolve, value));
const cold = new RangeError('cold');
const kettle = () => ({
  heat: 90,
  boil(more, done) {
    done(null, this.heat + more);
  },
});

test.each([
  (P) => P.resolve([1, later(2)]).all(),
  (P) => P.resolve([1, later(2)]).spread((a, b) => a + b),
  (P) => P.resolve([P.reject(cold), later(2)]).any(),
  (P) => P.race([later(1), 2]),
  (P) => P.props({ a: later(1), b: 2 }),
  (P) => P.map([later(1), 2], (item, index, length) => later([item, index, length])),
  (P) => P.map([1, 2], () => P.reject(cold)),
  (P) => P.filter([later(1), 2, 3], (item) => later(item !== 2)),
  (P) => P.each([1, later(2)], () => later(9)),
  (P) => P.reduce([1, later(2), 3], (sum, item) => later(sum + item)),
  (P) => P.reduce([1, 2], (sum, item) => sum + item, later(10)),
  (P) => P.reduce([], () => 1),
  (P) => P.join(later(1), 2, (a, b) => a + b),
  (P) =>
    P.resolve([1, P.reject(cold)])
      .settle()
      .map((each) => each.isFulfilled()),
  (P) => P.reject(cold).reflect().call('reason'),
  (P) => P.resolve([1, 2, 3]).get(-1),
  (P) => P.resolve(1).thenReturn(2),
  (P) => P.resolve(1).thenThrow(cold),
  (P) => P.reject(cold).caught(TypeError, () => 'caught'),
  (P) => P.reject(cold).catch(TypeError, RangeError, () => 'caught'),
  (P) =>
    P.reject(cold).catch(
      (error) => error === cold,
      () => 'caught',
    ),
  (P) => P.try(() => JSON.parse('1')),
  (P) => P.method((a) => a + 1)(1),
  (P) => P.delay('tea', 1),
  (P) =>
    P.defer()
      .promise.timeout(1)
      .catch(P.TimeoutError, ({ message }) => message),
  (P) => P.fromNode((done) => done(null, 1, 2)),
  (P) => P.promisify((done) => done(cold))(),
  (P) => P.promisifyAll(Object.create(kettle())).boilAsync(10),
  (P) => new Promise((resolve) => P.resolve(1).asCallback((...args) => resolve(args))),
  (P) => JSON.stringify(P.resolve(1)),
])("a promise ends as Unexpected's does: %s", async (use) => {
  const [mine, its] = await Promise.allSettled([use(original.promise), use(unexpected.promise)]);
  expect(mine).toEqual(its);
});

test.each([
  (pen) => pen.text('a.b a.b axb').replaceText('a.b', 'c'),
  (pen) => pen.text('tea tea').replaceText(/t/, 's'),
  (pen) => pen.text('> ').block('tea\nmilk').text(' hot').replaceText(/tea/g, 'coffee'),
  (pen) =>
    pen.red('2 cups').replaceText(/(\d) (\w+)/g, function (colours, _, amount, what) {
      this.text(`${what}: ${amount}`, colours);
    }),
  (pen) => pen.diffLinesOmitted(3).bgred('!'),
])("an output reads as Unexpected's: %s", (write) => {
  const [mine, its] = [original, unexpected].map((say) => String(write(say.createOutput('text'))));
  expect(mine).toBe(its);
});
