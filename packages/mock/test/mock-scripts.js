import { createRandom } from '../../conformance/test/support/random.js';

const VALUES = ['1', '2', "'a'", 'undefined', 'null', '{ id: 1 }', '[1]', 'new Set([1])'];
const IMPLEMENTATIONS = [
  '() => 7',
  '(x) => x',
  '(x, y) => [x, y]',
  'function () { return this === undefined ? 0 : typeof this; }',
  'function (x) { if (this) this.made = x; }',
  "() => { throw new Error('boom'); }",
  '() => ({ made: true })',
];

/** The steps of script number `seed`, as source text over `M` (the mocker), `m` (mocks) and `o`. */
export function scriptFor(seed) {
  const { below, pick, times, chance } = createRandom(seed);
  const mock = () => `m[${below(4)}]`;
  const value = () => pick(VALUES);
  const args = () => times(2, () => pick(VALUES.slice(0, chance(0.7) ? 2 : 8))).join(', ');
  const implementation = () => (chance(0.9) ? pick(IMPLEMENTATIONS) : 'undefined');
  const call = () => `${mock()}(${args()})`;
  const steps = [
    call,
    call,
    call,
    call,
    () => `new (${mock()})(${args()})`,
    () => `${mock()}.call({ self: 1 }, ${args()})`,
    () => `o.${pick(['own', 'inherited', 'lazy'])}(${args()})`,
    () => 'o.level',
    () => `o.level = ${value()}`,
    () => 'o.count',
    () => `${mock()} = M.fn(${implementation()})`,
    () =>
      `${mock()}.${pick(['mockImplementation', 'mockImplementationOnce'])}(${implementation()})`,
    () =>
      `${mock()}.mock${pick(['Return', 'Resolved', 'Rejected'])}Value${pick(['', 'Once'])}(${value()})`,
    () => `${mock()}.mockReturnValue${pick(['', 'Once'])}(${value()})`,
    () => `${mock()}.${pick(['mockClear', 'mockReset', 'mockRestore', 'mockReturnThis'])}()`,
    () => `${mock()}.mockName(${pick(["'named'", "''"])})`,
    () => `typeof ${mock()}.getMockImplementation()`,
    () => `${mock()}.withImplementation(${pick(IMPLEMENTATIONS)}, () => { seen.push(${call()}); })`,
    () =>
      `${mock()}.withImplementation(${pick(IMPLEMENTATIONS)}, async () => { await 0; seen.push(${call()}); })`,
    () => `${mock()}.whenCalledWith(${args()}).mockReturnValue${pick(['', 'Once'])}(${value()})`,
    () => `${mock()} = ${mock()}.whenCalledWith(${args()})`,
    () =>
      `${mock()} = M.spyOn(o, '${pick(['own', 'inherited', 'lazy', 'own', 'count', 'absent'])}')`,
    () =>
      `${mock()} = M.spyOn(o, '${pick(['level', 'level', 'count'])}', '${seed % 2 ? 'get' : 'set'}')`,
    () =>
      `replaced = M.replaceProperty(o, '${pick(['count', 'count', 'own', 'level', 'absent'])}', ${pick(['1', '2'])})`,
    () => 'replaced?.restore()',
    () => `void M.${pick(['clearAllMocks', 'resetAllMocks'])}()`,
  ];
  return [...times(40, () => pick(steps)()), 'void M.restoreAllMocks()', 'o.count'];
}

function subject() {
  const lazy = (x) => ['lazy', x];
  let level = 3;
  const own = {
    count: 5,
    own: (x) => ['own', x],
    get lazy() {
      return lazy;
    },
    get level() {
      return level;
    },
    set level(next) {
      level = next;
    },
  };
  return Object.setPrototypeOf(own, { inherited: (x) => ['inherited', x] });
}

/** Runs a script, and writes down all that a test could see after each step. */
export async function transcriptOf(script, M) {
  const o = subject();
  const m = [M.fn(), M.fn(), M.fn(() => 1), M.fn()];
  const seen = [];
  const [firstOrder] = orderOfNextCall(M);
  const spell = (value) =>
    JSON.stringify(value, (_, part) => {
      if (part instanceof Promise) part.catch(() => {});
      if (part === o) return 'o';
      return part === undefined || typeof part === 'function'
        ? typeof part
        : part === m
          ? 'm'
          : part;
    });
  const steps = new Function(
    'M',
    'm',
    'o',
    'seen',
    `let replaced; return [${script.map((step) => `() => (${step})`)}]`,
  )(M, m, o, seen);

  // jest-mock leaves a rejected promise unhandled, and that of a setter reaches no caller. It is found
  // only in the results of the spy, which may by then have lost its place in `m`.
  const everyMock = new Set(m);
  const lines = [];
  for (const [index, step] of steps.entries()) {
    let outcome;
    try {
      const result = step();
      for (const mock of m) everyMock.add(mock);
      spell([seen, Array.from(everyMock, (mock) => mock.mock.results)]);
      outcome = spell(await result);
    } catch (error) {
      outcome = `throws ${error instanceof Error ? 'an error' : spell(error)}`;
    }
    const mocks = m.map((mock) => {
      const { invocationCallOrder, ...records } = mock.mock;
      return [
        mock.getMockName(),
        mock.length,
        mock.name,
        records,
        invocationCallOrder.map((order) => order - firstOrder),
      ];
    });
    const spied = ['own', 'inherited', 'lazy'].map((key) => M.isMockFunction(o[key]));
    lines.push(`${script[index]} → ${outcome} ${spell([seen, mocks, spied, Object.keys(o)])}`);
  }
  return lines;
}

function orderOfNextCall(M) {
  const mock = M.fn();
  mock();
  return mock.mock.invocationCallOrder;
}
