import { count } from '../output/size.ts';
import { wholeIfSmall } from '../values/small.ts';
import { accountFor, type Cause } from './cause.ts';
import { listsAt } from './lists.ts';

/**
 * Detects `[1, 4, 3, 2]` in place of `[1, 2, 3, 4]`, and `move(to, from)` in place of
 * `move(from, to)`.
 */
export const swapped: Cause = (site) => {
  const { recheck, rules, noun } = site;
  const lists = listsAt(site);
  if (lists === undefined) return undefined;
  const { expected, received } = lists;
  const wrong: number[] = [];
  for (let index = 0; index < received.length && wrong.length <= 2; index++) {
    if (!recheck.agree(received[index], expected[index], rules)) wrong.push(index);
  }
  const [first, second] = wrong;
  const areSwapped =
    wrong.length === 2 &&
    recheck.agree(received[first], expected[second], rules) &&
    recheck.agree(received[second], expected[first], rules);
  if (!areSwapped) return undefined;

  const text = `the same ${count(received.length, noun)} in another order: [${first}] and [${second}] are swapped`;
  const shown = {
    expected: [expected[first], expected[second]],
    received: [received[first], received[second]],
    note: 'only these two are shown',
  };
  const isShort = received.length === 2 || wholeIfSmall(received, 100) !== undefined;
  return accountFor(site, { id: 'swapped', text, shown: isShort ? undefined : shown });
};
