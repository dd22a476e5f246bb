import { areEqual, STRICT_EQUAL } from '@tellwhy/equality';
import { isTypedArray, tagOf } from '@tellwhy/equality/values';
import { writeFindings } from '../diffs/diff.ts';
import type { Pen } from '../pen/pen.ts';
import type { Members, Type } from './type.ts';

type Numbers = ArrayLike<number>;

/** Longer arrays are not dumped whole: only the rows around their first differences are shown. */
const MAX_DUMPED = 512;

export const BYTES = STRICT_EQUAL.with({ testers: [] });

export const BINARY_ARRAY: Members = {
  name: 'binaryArray',
  base: 'array-like',
  digitWidth: 2,
  hexDumpWidth: 16,
  prefix(output: Pen): Pen {
    return output.text(`${this.name}([`);
  },
  suffix: (output: Pen) => output.text('])'),

  compare(actual: Numbers, expected: Numbers, rules, walk): boolean {
    const areKin =
      isTypedArray(actual) && isTypedArray(expected) && tagOf(actual) === tagOf(expected);
    const agree = areKin
      ? areEqual(viewOf(actual), viewOf(expected), BYTES)
      : actual.length === expected.length &&
        Array.prototype.every.call(actual, (item, index) => item === expected[index]);
    return agree || walk.mismatch('bytes', actual, expected, rules);
  },

  inspect(numbers: Numbers, _: number, output: Pen): Pen {
    const shown = rowOf(numbers, 0, this).map((number) => `0x${hex(number, this)}`);
    this.prefix(output, numbers);
    output.jsNumber(shown.join(', '));
    if (numbers.length > shown.length)
      output
        .sp()
        .jsComment(`/* ${numbers.length - shown.length} more */`)
        .sp();
    return this.suffix(output, numbers);
  },

  diff(actual: Numbers, expected: Numbers, output): Pen {
    output.inline = false;
    if (Math.max(actual.length, expected.length) > MAX_DUMPED)
      return writeFindings(output, actual, expected);
    return output.stringDiff(dump(actual, this), dump(expected, this));
  },
};

/** Returns a view of the bytes alone, because the class and the named keys do not count. */
function viewOf({ buffer, byteOffset, byteLength }: ArrayBufferView): unknown {
  return byteLength === 0 ? undefined : new DataView(buffer, byteOffset, byteLength);
}

function rowOf(numbers: Numbers, start: number, { hexDumpWidth }: Type): number[] {
  return Array.prototype.slice.call(numbers, start, start + hexDumpWidth);
}

function hex(number: number, { digitWidth }: Type): string {
  const unsigned = number < 0 ? number + 16 ** digitWidth : number;
  return unsigned.toString(16).toUpperCase().padStart(digitWidth, '0');
}

function dump(numbers: Numbers, type: Type): string {
  const lines: string[] = [];
  for (let start = 0; start < numbers.length; start += type.hexDumpWidth) {
    const row = rowOf(numbers, start, type);
    const digits = row.map((number) => hex(number, type)).join(' ');
    const letters = row.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '.'));
    lines.push(
      type.digitWidth === 2
        ? `${digits.padEnd(3 * type.hexDumpWidth)} │${letters.join('')}│`
        : digits,
    );
  }
  return lines.join('\n');
}
