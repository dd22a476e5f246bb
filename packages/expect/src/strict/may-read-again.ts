import { inSecondLook, isInertThroughout, isOffLimits } from '@tellwhy/equality/strict';
import type { Attempt } from '../report/failures.ts';
import { settings } from '../settings.ts';

/** The matchers that read the received value before they compare any part of it. */
const READS_RECEIVED = /^to(?:Contain|HaveLength|.*(?:Called|Return|Resolved))/;

/**
 * Whether strict mode may read the values of an assertion that the runner judged. Under `'warn'`,
 * it may not if that might change one.
 */
export function mayReadAgain({ name, received, args }: Attempt): boolean {
  if (settings.strict !== 'warn') return true;
  if (name === 'toHaveProperty') return isInertThroughout(received);
  return inSecondLook(true, () =>
    name === 'toBeOneOf'
      ? !isOffLimits(args[0])
      : !READS_RECEIVED.test(name) || !isOffLimits(received, ['length']),
  );
}
