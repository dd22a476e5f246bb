import { type Fields, isBuiltIn, tagOf } from '../../recognise.ts';
import type { Rules } from '../../rules.ts';
import type { Walk } from '../../walk.ts';
import { byRule } from '../by-rule.ts';
import { isBehindGetter } from '../read-state.ts';
import type { StrictRule } from '../rule.ts';

export const unreadableValue: StrictRule<'unreadable-value'> = {
  name: 'unreadable-value',
  because: 'the content of these values cannot be read',
  remedy:
    'Await or read the content and compare that, or accept any such value with expect.any(…).',
  isDoubtful: true,
};

const OPAQUE = new Set(
  'Promise WeakMap WeakSet FinalizationRegistry Blob File ReadableStream WritableStream TransformStream CryptoKey AsyncGenerator'
    .split(' ')
    .map((name) => `[object ${name}]`),
);

/**
 * Reports two promises, or the like, whose content cannot be compared. Behind a getter they pass,
 * as the test did not ask about them.
 */
export function refuseUnreadable(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (tagOf(received) !== tagOf(expected) || !isOpaque(received)) return undefined;
  // An expected value with keys of its own is a pattern, and only asks for those.
  if (rules.patterns && !isBuiltIn(expected)) return undefined;
  return isBehindGetter(rules) || refuseOpaque(received, expected, rules, walk);
}

export function refuseOpaque(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean {
  return byRule(unreadableValue, walk, () => walk.mismatch('opaque', received, expected, rules));
}

/** True when the content of `value` cannot be read synchronously, or at all. */
function isOpaque(value: Fields): boolean {
  const tag = tagOf(value);
  return (
    OPAQUE.has(tag) ||
    ((tag === '[object Request]' || tag === '[object Response]') && Boolean(value.body))
  );
}
