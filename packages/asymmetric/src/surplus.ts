import { hasSurplus, withSurplus } from '@tellwhy/equality';

/** Notes for strict mode that `matcher` was made with more than its `arity` of arguments. */
export function noteSurplus<M extends object>(
  matcher: M,
  args: readonly unknown[],
  arity: number,
): M {
  if (args.length > arity && hasSurplus(args, arity)) withSurplus.add(matcher);
  return matcher;
}

/** The same for every matcher that `make` makes. */
export function takingOnly<Args extends unknown[], M extends object>(
  arity: number,
  make: (...args: Args) => M,
): (...args: Args) => M {
  return (...args) => noteSurplus(make(...args), args, arity);
}
