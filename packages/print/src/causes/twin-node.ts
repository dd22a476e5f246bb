import { attempt } from '@tellwhy/equality/runtime';
import { isDomNode, isObject } from '@tellwhy/equality/values';
import { keysIn } from './cause.ts';

const MAX_PAIRS = 200;

/**
 * Explains why two values are equal under `.not`, if they hold different DOM nodes with the same
 * markup. Returns undefined otherwise.
 */
export function twinNodeIn(received: unknown, expected: unknown): string | undefined {
  return attempt(() => {
    const pairs = [[received, expected]];
    for (const [one, other] of pairs) {
      if (one === other || !isObject(one) || !isObject(other)) continue;
      if (isDomNode(one) && isDomNode(other))
        return 'The received DOM node is not the same node as the expected one, but nodes with the same markup count as equal. To tell them apart, use toBe.';
      for (const key of keysIn(other, MAX_PAIRS - pairs.length))
        pairs.push([one, other].map((owner) => Object.getOwnPropertyDescriptor(owner, key)?.value));
    }
    return undefined;
  });
}
