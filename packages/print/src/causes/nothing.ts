import { isMatcher, isObject } from '@tellwhy/equality/values';
import { describeType } from '../values/names.ts';
import { wholeIfSmall } from '../values/small.ts';
import { accountFor, type Cause, differAsWholes } from './cause.ts';

/**
 * Says at once that one side is `undefined` or `null`, which is easy to miss below a value of many
 * lines.
 */
export const nothing: Cause = (site) => {
  const { expected, received, parent, step } = site.place;
  const isMissing =
    isObject(parent?.received) && typeof step === 'string' && !(step in parent.received);
  if (!differAsWholes(site) || isMissing) return undefined;
  const [absent, other] = isNothing(received) ? [received, expected] : [expected, received];
  if (!isNothing(absent) || !isObject(other) || site.found[0].kind === 'missing') return undefined;
  if (parent !== undefined && wholeIfSmall(other, 70) !== undefined) return undefined;
  const wanted = isMatcher(expected) ? 'a match' : describeType(expected);
  const text = `received ${describeType(received)}, where ${wanted} was expected`;
  return accountFor(site, { id: 'nothing', text, isBare: true });
};

function isNothing(value: unknown): boolean {
  return value === undefined || value === null;
}
