import { noteSurplus } from '@tellwhy/equality/strict';

/** Wraps `make` so that strict mode learns of each call with more than `arity` arguments. */
export function takingOnly<Args extends unknown[], M extends object>(
  arity: number,
  make: (...args: Args) => M,
): (...args: Args) => M {
  // No matcher takes more than two arguments, and spreading them took as long as making the
  // matcher.
  const makeOfTwo = make as unknown as (first: unknown, second: unknown) => M;
  return (...args) => {
    const matcher = makeOfTwo(args[0], args[1]);
    return args.length > arity ? noteSurplus(matcher, args, arity) : matcher;
  };
}
