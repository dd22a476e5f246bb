import { expect, test } from 'vitest';
import { fn } from './index.ts';

function refusalOf(args: unknown[], ...stubs: unknown[][]): string {
  const find = fn().mockName('find').mockThrowIfUnmatched();
  for (const stub of stubs) find.whenCalledWith(...stub).mockReturnValue(1);
  try {
    return `It returned ${find(...args)}.`;
  } catch (error) {
    return (error as Error).message;
  }
}

test('stubs and queued values are not refused, but a former implementation is', () => {
  const find = fn((_: string) => 0).mockThrowIfUnmatched();
  find.mockReturnValueOnce(1).whenCalledWith('tea').mockReturnValueOnce(2);
  expect([find('milk'), find('tea')]).toEqual([1, 2]);
  expect(() => find('milk')).toThrow('fn("milk") matched no stub');
  expect(() => find('tea')).toThrow('it had no value left');
  expect(find.mockReset()('milk')).toBeUndefined();
});

test('the error has the call, the nearest stub and how they differ', () => {
  const order = { id: 7, buyer: 'Ada Lovelace', lines: [{ sku: 'tea', cents: 350 }] };
  const refusals = [
    refusalOf(['TEA'], ['milk'], ['tea']),
    refusalOf(['7'], [8], [7]),
    refusalOf(['tea '], ['tea']),
    refusalOf(['eu', 'tea'], ['tea', 'eu']),
    refusalOf(['tea', 'eu'], ['tea']),
    refusalOf([{ ...order, lines: [{ sku: 'tea', cents: 35 }] }], [{ id: 1 }], [order]),
    refusalOf([{ id: 7, note: 'x' }], [{ id: 7, paid: true }]),
    refusalOf([{ user: 'ada', password: 'swordfish' }], [{ user: 'ada', password: 'hunter2' }]),
    refusalOf([5], [expect.any(String)]),
    refusalOf(['rum'], ['tea'], ['milk']),
    refusalOf(['rum']),
  ];
  expect(refusals.join('\n')).toMatchInlineSnapshot(`
    "find("TEA") matched no stub; ("tea") differs only in letter case
    find("7") matched no stub; (7) differs: the same number, but as a string
    find("tea ") matched no stub; ("tea") differs: only trailing white space differs, at character 3
    find("eu", "tea") matched no stub; ("tea", "eu") differs: the same 2 arguments in another order: [0] and [1] are swapped
    find("tea", "eu") matched no stub; ("tea") has 1 argument, not 2
    find({ id: 7, buyer: "Ada Lovelace", lines: [{ sku: "tea", cents: 35 }] }) matched no stub; ({ id: 7, buyer: "Ada Lovelace", lines: [{ sku: "tea", cents: 350 }] }) differs:
      arguments[0].lines[0].cents is 35, the stub has 350
    find({ id: 7, note: "x" }) matched no stub; ({ id: 7, paid: true }) differs:
      arguments[0].paid is missing, the stub has true
      arguments[0].note is "x", which the stub lacks
    find({ user: "ada", password: *** }) matched no stub; ({ user: "ada", password: *** }) differs:
      arguments[0].password is ***, the stub has ***
    find(5) matched no stub; the only one is (Any<String>)
    find("rum") matched no stub; the stubs are ("tea"), ("milk")
    find("rum") matched no stub; the mock has none."
  `);
});
