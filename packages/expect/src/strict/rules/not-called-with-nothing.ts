import { isOffLimits } from '@tellwhy/equality/strict';
import { callsOf, mockOrSpy } from '../../matchers/mocks.ts';
import { type CallRule, lax } from '../false-pass.ts';

export const notCalledWithNothing: CallRule<'not-called-with-nothing'> = {
  name: 'not-called-with-nothing',
  because: 'the mock was called, but never with no arguments',
  remedy: 'To check that it was not called, write not.toHaveBeenCalled().',
  isDoubtful: true,
  isOptIn: true,
  find(phrase, received, args) {
    const asksForNone = /^not\.to(?:Be|HaveBeen)CalledWith$/.test(phrase) && args.length === 0;
    return asksForNone &&
      !isOffLimits(received) &&
      mockOrSpy.holds(received) &&
      callsOf(received).length > 0
      ? lax(notCalledWithNothing, undefined, callsOf(received), 'Calls')
      : undefined;
  },
};
