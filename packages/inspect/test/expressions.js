import { createRandom } from '../../conformance/test/support/random.js';

/** An expression in two forms: as a user writes it, and with a record of each part as it runs. */
function expressionFor(seed) {
  const { pick } = createRandom(seed);
  const part = (strings, ...inner) => {
    const join = (form) => String.raw({ raw: strings }, ...inner.map((it) => it[form] ?? it));
    return {
      code: join('code'),
      recorded: `record(${JSON.stringify(join('code'))}, ${join('recorded')})`,
    };
  };
  const name = (...names) => part`${pick(names)}`;
  const of = (depth, simple, ...compound) => (depth === 0 ? simple : pick([simple, ...compound]))();

  const row = (d) =>
    of(
      d,
      () => name('row', 'row2', 'imported', 'aliased', 'fallback'),
      () => part`${list(d - 1)}[${pick(['0', '1'])}]`,
      () => part`grown(${row(d - 1)})`,
      () => part`(${flag(d - 1)} ? ${row(d - 1)} : ${row(d - 1)})`,
      () => ((it) => ({ code: `(${it.code} as Row)`, recorded: it.recorded }))(row(d - 1)),
    );
  const list = (d) =>
    of(
      d,
      () => name('rows'),
      () => part`${list(d - 1)}.map((row: Row) => grown(row))`,
      () => part`${list(d - 1)}.concat(${row(d - 1)})`,
    );
  const number = (d) =>
    of(
      d,
      () => name('size', 'LIMIT'),
      () => part`${row(d - 1)}.size`,
      () => part`${row(d - 1)}?.size`,
      () => part`${list(d - 1)}.length`,
      () => part`${row(d - 1)}.size`,
      () => part`(${number(d - 1)} + ${number(d - 1)})`,
      () => part`(${part`${name('nothing')}?.size`} ?? ${number(d - 1)})`,
      () =>
        part`${pick(['size++', 'next()', 'Math.random()', 'Date.now()', 'age()', 'ticks()', 'ticking.size'])}`,
    );
  const flag = (d) =>
    of(
      d,
      () => part`(${number(d)} > ${number(0)})`,
      () => part`(${flag(d - 1)} ${pick(['&&', '||'])} ${flag(d - 1)})`,
      () => part`${list(d - 1)}.${pick(['some', 'every'])}((it) => it.size === ${name('size')})`,
      () => part`${list(d - 1)}.includes(${row(d - 1)})`,
      () => part`isLarge(${row(d - 1)})`,
    );
  return pick([flag, flag, number])(3);
}

const ROWS = `export interface Row { size: number }
  export const LIMIT = 4, imported = { size: 5 }, original = { size: 6 };
  export const grown = (row: Row) => ({ size: row.size + 1 }), isLarge = (row: Row) => row.size > 5;
  export default { size: 7 };`;

// The outer variables have the names of the inner ones, so a compiler may rename those.
const HEAD = `// imports
  import { appendFileSync } from 'node:fs';
  import { renewAllowance } from './allowance';
  import fallback, { grown, imported, isLarge, LIMIT, original as aliased, type Row } from './rows';
  let records = [], calls = 0;
  const record = (code, value) => (records.push([code.replace(/[()\\s]/g, ''), JSON.stringify(value)]), value);
  const next = () => ++calls, ticks = () => Number(process.hrtime.bigint()), age = () => Date.now() % 1e6, ticking = { get size() { return ++calls; } };
  const [row, row2, rows, size, nothing] = ['outer', 'outer', 'outer', 'outer', 'outer'];
  const conclude = (source, error, callsBefore) => {
    const isTrue = ({ code, value }) =>
      records.some(([known, json]) => known === code.replace(/[()\\s]/g, '') && json === JSON.stringify(value));
    const untrue = error.expressions.filter((it) => !isTrue(it));
    if (calls !== callsBefore) untrue.push('An effect ran again.');
    renewAllowance();
    appendFileSync('checks', JSON.stringify({ source, untrue, shown: error.expressions.length }) + '\\n');
  };`;

const LOCALS =
  'const row = { size: 1 }, row2 = { size: 2 }, rows = [row, { size: 3 }], nothing = null; let size = 3;';

/** Each test runs its expression with a record first, and then in the same state inside an assertion. */
function testOf(seed) {
  const { code, recorded } = expressionFor(seed);
  return `it('${seed}', () => {
    records = []; calls = 0;
    { ${LOCALS} ${recorded}; }
    const callsBefore = calls; calls = 0;
    { ${LOCALS}
      try { expect(${code}).toBe('other'); } catch (error) { conclude(${JSON.stringify(code)}, error, callsBefore); } }
  });`;
}

/** A test file with `count` generated assertions, and what it imports. */
export function suiteOf(seed, count) {
  const tests = Array.from({ length: count }, (_, index) => testOf(seed * 1e5 + index));
  return { 'rows.ts': ROWS, 'generated.test.ts': [HEAD, ...tests].join('\n') };
}
