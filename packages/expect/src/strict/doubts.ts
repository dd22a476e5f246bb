import { tagOf } from '@tellwhy/equality';
import { callsOf, mockOrSpy } from '../matchers/mocks.ts';
import type { Attempt } from '../report/failures.ts';
import { type FalsePass, lax } from './false-pass.ts';

const IS_THERE = /^(?:toBeTruthy|toBeDefined|not\.toBe(?:Falsy|Null|Undefined|Nullable))$/;

/** The passes that are often a slip, and sometimes meant. */
export function doubtAbout({ name, isNot, received, args }: Attempt): FalsePass | undefined {
  const phrase = isNot ? `not.${name}` : name;
  if (IS_THERE.test(phrase) && tagOf(received) === '[object Promise]')
    return lax('truthy-promise', undefined, received);
  if (received === null && (phrase === 'toBeDefined' || phrase === 'not.toBeUndefined'))
    return lax('defined-null', undefined, received);
  if (/^toThrow(?:Error)?$/.test(phrase) && args.length > 0 && args[0] === undefined)
    return lax('undefined-error', undefined, undefined, 'Expected');
  const asksForNone = /^not\.to(?:Be|HaveBeen)CalledWith$/.test(phrase) && args.length === 0;
  return asksForNone && mockOrSpy.holds(received) && callsOf(received).length > 0
    ? lax('not-called-with-nothing', undefined, callsOf(received), 'Calls')
    : undefined;
}
