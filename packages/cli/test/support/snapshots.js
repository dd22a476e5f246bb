import { run } from '../../../conformance/test/support/project.js';
import { isHosted, watchedProject } from './explained.js';

const shop = (currency, cents) => `
exports.order = (id) => ({ id, note: 'a \`b\` \${c}', currency: '${currency}', cents: id === 7 ? ${cents} : 90 });
exports.price = { $$typeof: Symbol.for('react.test.json'), type: 'b', props: {}, children: ['${currency}'] };`;

const SUITE = `// imports
const { order, price } = require('./shop.cjs');
describe('shop', () => {
  it('stored', () => { expect(order(1)).toMatchSnapshot(); });
  it('hinted', () => { expect(order(2)).toMatchSnapshot({ id: expect.any(Number) }, 'paid'); });
  it('odd', () => { expect(order(7)).toMatchSnapshot(); });
  it('markup', () => { expect(price).toMatchSnapshot(); });
  it('inline', () => {
    expect(order(3)).toMatchInlineSnapshot();
  });
  it('awaited', async () => {
    await expect(Promise.resolve(order(4))).resolves.toMatchInlineSnapshot();
  });
  it('softly', () => {
    expect.soft(order(5)).toMatchInlineSnapshot({ id: expect.any(Number) });
  });
  it('in a file', async () => { await expect(order(6)).toMatchFileSnapshot('./order.txt'); });
  it('compared', () => { expect({ currency: order(8).currency }).toEqual({ currency: 'EUR' }); });
});
`;

/** A suite with every kind of snapshot, whose code has changed since they were stored. The order with id 7 has a bug too. */
export async function snapshotProject(runner, files = {}) {
  const project = watchedProject(runner, {
    'shop.cjs': shop('EUR', 90),
    'a.test.js': SUITE,
    ...files,
  });
  const [program, ...args] = project.command;
  const update = () =>
    run(program, [...args, ...(isHosted(runner) ? ['-u'] : [])], {
      cwd: project.folder,
      env: { TELLWHY_UPDATE: '1' },
    });
  const first = await update();
  if (first.code !== 0) throw new Error(first.output);
  project.write({ 'shop.cjs': shop('eur', 9) });
  return {
    ...project,
    update,
    kinds: ['stored', 'hinted', 'inline', 'awaited', 'softly', 'in a file'],
    files: ['a.test.js', '__snapshots__/a.test.js.snap', 'order.txt'],
  };
}
