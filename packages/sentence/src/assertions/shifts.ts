import { attempt } from '@tellwhy/equality/runtime';
import { isPrimitive } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import type { Pen } from '../pen/pen.ts';
import type { Scope } from '../scope.ts';
import { lengthOf } from '../types/list-parts.ts';
import { define, each } from './definition.ts';

// The assertions that pass a new subject on to the next assertion, such as "when called".

function callWith(expect: Scope, callee: Loose, args: unknown[]): unknown {
  expect.errorMode = 'nested';
  if (expect.overload.flags.async) {
    return expect.promise((run) => {
      const callback = (error: unknown, result: unknown): unknown => {
        expect(error, 'to be falsy');
        return expect.shift(result);
      };
      callee(...args, run(callback));
    });
  }
  return expect.shift(
    expect.testDescription.endsWith('constructor') ? construct(callee, args) : callee(...args),
  );
}

/**
 * Calls `type` with `new`. An arrow function or a method does not allow that, so it is called on a
 * new object.
 */
function construct(type: Loose, args: unknown[]): unknown {
  if (attempt(() => Reflect.construct(Object, [], type))) return new type(...args);
  const instance = {};
  const result = type.apply(instance, args);
  return isPrimitive(result) ? instance : result;
}

function listOf(list: ArrayLike<unknown>): unknown[] {
  return Array.prototype.slice.call(list, 0, lengthOf(list));
}

export const SHIFTS = define({
  '<Buffer> [when] decoded as <string> <assertion?>': (expect, subject, encoding) =>
    expect.shift(subject.toString(encoding)),
  '<function> [when] called <assertion?>'(expect: Scope, subject: () => unknown): unknown {
    expect.errorMode = 'nested';
    return expect.shift(subject.call(expect.context.thisObject ?? null));
  },
  '<function> [when] called with <array-like> <assertion?>'(
    expect: Scope,
    subject: Loose,
    args: unknown[],
  ): unknown {
    expect.errorMode = 'nested';
    expect.argsOutput[0] = (output: Pen) => output.appendItems(args, ', ');
    return expect.shift(subject.apply(expect.context.thisObject ?? null, args));
  },
  ...each(
    [
      '<array-like> [when] passed as parameters to [async] <function> <assertion?>',
      '<array-like> [when] passed as parameters to [constructor] <function> <assertion?>',
    ],
    (expect, subject, callee) => callWith(expect, callee, listOf(subject)),
  ),
  ...each(
    [
      '<any> [when] passed as parameter to [async] <function> <assertion?>',
      '<any> [when] passed as parameter to [constructor] <function> <assertion?>',
    ],
    (expect, subject, callee) => callWith(expect, callee, [subject]),
  ),
  '<array-like> [when] sorted [numerically] <assertion?>': (expect, subject) =>
    expect.shift(
      listOf(subject).sort(
        expect.overload.flags.numerically ? (a: Loose, b: Loose) => a - b : undefined,
      ),
    ),
  '<array-like> [when] sorted by <function> <assertion?>': (expect, subject, compare) =>
    expect.shift(listOf(subject).sort(compare)),
});
