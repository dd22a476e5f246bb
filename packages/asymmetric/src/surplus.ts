import { noteSurplus } from '@tellwhy/equality';

/** Notes for strict mode each matcher that `make` makes with more than its `arity` of arguments. */
export function takingOnly<Args extends unknown[], M extends object>(
  arity: number,
  make: (...args: Args) => M,
): (...args: Args) => M {
  return (...args) => noteSurplus(make(...args), args, arity);
}
