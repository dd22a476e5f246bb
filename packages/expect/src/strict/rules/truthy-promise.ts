import { isOffLimits } from '@tellwhy/equality/strict';
import { tagOf } from '@tellwhy/equality/values';
import { type CallRule, lax } from '../false-pass.ts';

const IS_THERE = /^(?:toBeTruthy|toBeDefined|not\.toBe(?:Falsy|Null|Undefined|Nullable))$/;

export const truthyPromise: CallRule<'truthy-promise'> = {
  name: 'truthy-promise',
  because: 'a promise is truthy and defined, whatever it will give',
  remedy: 'Put await before the promise. To check that it is one, write toBeInstanceOf(Promise).',
  isDoubtful: true,
  isOptIn: true,
  find: (phrase, received) =>
    IS_THERE.test(phrase) && !isOffLimits(received) && tagOf(received) === '[object Promise]'
      ? lax(truthyPromise, undefined, received)
      : undefined,
};
