import { noteSurplus } from '@tellwhy/equality/strict';

/** Notes for strict mode each matcher that `make` makes with more than its `arity` of arguments. */
export function takingOnly<Args extends unknown[], M extends object>(
  arity: number,
  make: (...args: Args) => M,
): (...args: Args) => M {
  // None takes more than two, and spreading them took as long as making the matcher.
  const makeOfTwo = make as unknown as (first: unknown, second: unknown) => M;
  return (...args) => {
    const matcher = makeOfTwo(args[0], args[1]);
    return args.length > arity ? noteSurplus(matcher, args, arity) : matcher;
  };
}
