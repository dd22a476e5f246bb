import { bytesOf, haveSameBytes, isArrayBuffer, isTypedArray } from '../../kinds/bytes.ts';
import { compareValues } from '../../kinds/examine.ts';
import { type Fields, isView } from '../../recognise.ts';
import type { Rules } from '../../rules.ts';
import type { Walk } from '../../walk.ts';
import { byRule } from '../by-rule.ts';
import type { StrictRule } from '../rule.ts';
import { builtInSample } from './built-in-sample.ts';

export const bufferBytes: StrictRule<'buffer-bytes'> = {
  name: 'buffer-bytes',
  because: 'the bytes of a buffer are not compared',
  remedy: 'If any bytes will do, write expect.any(ArrayBuffer).',
};

/** Compares ArrayBuffers, SharedArrayBuffers and DataViews by their bytes, under every matcher. */
export function compareBuffers(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  // Where Jest compares only the bytes of a typed array, strict mode compares its named keys too.
  if (isTypedArray(received))
    return rules.bytes
      ? compareValues(received, expected, rules.with({ bytes: false }), walk)
      : undefined;
  const areViews = isView(received) && isView(expected);
  if (!(areViews || (isArrayBuffer(received) && isArrayBuffer(expected)))) return undefined;
  return (
    haveSameBytes(bytesOf(received), bytesOf(expected)) ||
    byRule(rules.patterns ? builtInSample : bufferBytes, walk, () =>
      walk.mismatch('bytes', received, expected, rules),
    )
  );
}
