import { attempt } from '@tellwhy/equality/runtime';
import type { Misuse } from './matcher.ts';

/** What `toContain` demands when the received value is a string. */
export function checkSubstring(received: string, expected: unknown): Misuse | undefined {
  if (typeof expected === 'string') return undefined;
  const hint = { received, expected: [attempt(() => String(expected)) ?? 'expected'] };
  return {
    what: 'expected value',
    must: 'be a string if received value is a string',
    value: expected,
    hint,
  };
}
