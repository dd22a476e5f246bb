import { type Fields, isSame, timeOf } from '../recognise.ts';

/**
 * For each tag of an object that stands for one primitive, how to read that primitive. The keys of
 * such objects are not compared.
 */
export const SCALARS: Readonly<Partial<Record<string, (object: Fields) => unknown>>> = {
  '[object Boolean]': (boxed) => boxed.valueOf(),
  '[object Date]': valueOfDate,
  '[object Number]': (boxed) => boxed.valueOf(),
  '[object RegExp]': ({ source, flags }) => `${source}/${flags}`,
  '[object String]': (boxed) => boxed.valueOf(),
  '[object URL]': (url) => url.href,
};

/**
 * Compares the primitives behind two objects with this tag. Returns undefined if the tag is not in
 * `SCALARS`.
 */
export function areSameScalars(
  tag: string,
  received: Fields,
  expected: Fields,
): boolean | undefined {
  const primitiveOf = SCALARS[tag];
  return primitiveOf && isSame(primitiveOf(received), primitiveOf(expected));
}

/** Jest compares times with `===`, so an invalid date gets a value that equals no other. */
function valueOfDate(date: Fields): unknown {
  const time = timeOf(date);
  return isSame(time, Number.NaN) ? {} : time;
}
