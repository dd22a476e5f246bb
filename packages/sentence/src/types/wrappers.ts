import { areEqual } from '@tellwhy/equality';
import { type Fields, isArrayBuffer } from '@tellwhy/equality/values';
import { limits } from '@tellwhy/expect';
import { unmasked, valueTokens } from '@tellwhy/print';
import { writeFindings } from '../diffs/diff.ts';
import type { Pen } from '../pen/pen.ts';
import { BYTES } from './bytes.ts';
import { equalByParts } from './equality.ts';
import { drawn } from './inspect.ts';
import type { Inspect, Members, Type } from './type.ts';

/** The base for a plugin's type that holds one value, which its `unwrap` gives. */
export const WRAPPER_OBJECT: Members = {
  name: 'wrapperObject',
  equal: equalByParts,
  compare(actual: unknown, expected: unknown, rules, walk): boolean {
    walk.ancestors.enter(actual, expected, rules, 'fence');
    return walk.part(this.unwrap(actual), this.unwrap(expected), rules);
  },
  inspect(wrapper: unknown, depth: number, output: Pen, inspect: Inspect): Pen {
    return wrapped(output, this, wrapper, inspect(this.unwrap(wrapper), depth));
  },
  diff(actual: unknown, expected: unknown, output, diff, inspect): Pen {
    const [got, wanted] = [this.unwrap(actual), this.unwrap(expected)];
    const inner = diff(got, wanted);
    output.inline = true;
    if (inner?.inline) return wrapped(output, this, actual, inner);
    const note = output.clone().shouldEqualError(wanted);
    const line = inspect(got)
      .sp()
      .annotationBlock(inner ? note.nl(2).append(inner) : note);
    return wrapped(
      output,
      this,
      actual,
      output.clone().nl().sp(output.indentationWidth).block(line).nl(),
    );
  },
};

export function wrapped(output: Pen, type: Type, wrapper: unknown, content: Pen): Pen {
  output.append(drawn(output, (pen) => type.prefix(pen, wrapper))).append(content);
  return output.append(drawn(output, (pen) => type.suffix(pen, wrapper)));
}

/** Built-in objects whose content is not under their keys, such as a URL or a boxed number. */
export const CONTAINER: Members = {
  name: 'container',
  base: 'object',
  compare(actual: Fields, expected: Fields, rules, walk): boolean {
    if (!areEqual(actual, expected, BYTES))
      return walk.mismatch(isBinary(actual) ? 'bytes' : 'value', actual, expected, rules);
    return isBinary(actual) || this.baseType.compare(actual, expected, rules, walk);
  },
  inspect: (value: unknown, _: number, output: Pen) =>
    output.appendTokens(valueTokens(value, unmasked(limits()))),
  diff: (actual: unknown, expected: unknown, output) =>
    isBinary(actual) ? writeFindings(output, actual, expected, BYTES) : null,
};

function isBinary(value: unknown): boolean {
  return ArrayBuffer.isView(value) || isArrayBuffer(value);
}
