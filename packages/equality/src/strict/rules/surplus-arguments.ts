import { isArray } from '../../recognise.ts';
import { globalState } from '../../runtime/global-state.ts';
import type { MatcherRule } from '../rule.ts';

/** Matchers that were made with more arguments than they take. */
const withSurplus = globalState('surplus', () => new WeakSet<object>());

export const surplusArguments: MatcherRule<'surplus-arguments'> = {
  name: 'surplus-arguments',
  because: 'the matcher ignores its surplus arguments',
  remedy:
    'Make an assertion for each, or join matchers with .and(…). A message goes into expect(value, message).',
  refuses: ({ matcher }) => withSurplus.has(matcher),
};

/** Records `matcher` if it was made with more than `arity` arguments. Returns the matcher. */
export function noteSurplus<M extends object>(
  matcher: M,
  args: readonly unknown[],
  arity: number,
): M {
  if (hasSurplus(args, arity)) withSurplus.add(matcher);
  return matcher;
}

/**
 * True when there are more than `arity` arguments, except for the index and the list that
 * `list.map(expect.any)` passes.
 */
export function hasSurplus(args: readonly unknown[], arity: number): boolean {
  if (args.length <= arity) return false;
  const isFromLoop = args.length === 3 && typeof args[1] === 'number' && isArray(args[2]);
  return !isFromLoop && args.slice(arity).some((argument) => argument !== undefined);
}
