import { type Fields, isObject, isThenable, tagOf } from '../recognise.ts';
import { EQUAL, type Rules } from '../rules.ts';
import type { Step } from '../steps.ts';
import type { Walk } from '../walk.ts';
import { byRule } from './by-rule.ts';
import { isOffLimits } from './inert.ts';
import type { StrictRule } from './rule.ts';
import { secondLook } from './second-look.ts';

/**
 * How many getters deep strict mode reads. One that makes a new object each time counts twice,
 * because the likes of `get negated()` would go on for ever.
 */
export const MAX_GETTER_DEPTH = 6;

/** A getter or a method, and the step that a path takes through it. */
export interface Reader {
  readonly rule: StrictRule;
  readonly step: Step;
  read(object: Fields): unknown;
  isHarmless(object: Fields): boolean;
}

/**
 * Compares what `reader` gives for each side, unless it throws or changes by itself, as a clock does.
 * A quiet look runs it only if it is harmless.
 */
export function compareState(
  reader: Reader,
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean {
  if (secondLook.isQuiet && ![received, expected].every(reader.isHarmless)) return true;
  const values = readSteadily(reader, received, expected, walk);
  if (values === undefined) return true;
  const [held, wanted, heldAgain] = values;
  const { getterDepth = 0, looksBack = false } = rules.strict ?? {};
  const strict = { getterDepth: getterDepth + (held === heldAgain ? 1 : 2), looksBack };
  const behind = rules.with({ strict, patterns: false, specs: false });
  return byRule(reader.rule, walk, () => walk.part(held, wanted, behind, reader.step));
}

/** True below a getter or a method that strict mode has read. */
export function isBehindGetter({ strict }: Rules): boolean {
  return strict !== undefined && strict.getterDepth > 0;
}

function readSteadily(
  { read }: Reader,
  received: Fields,
  expected: Fields,
  { jestApi }: Walk,
): unknown[] | undefined {
  try {
    const values = [received, expected, received].map((object) => quietly(read(object)));
    if (values.some((value) => isOffLimits(value, ['next']))) return undefined;
    const isSteady = jestApi.context.equals(values[0], values[2], jestApi.testersOf(EQUAL));
    return isSteady && !isIterator(values[0]) ? values : undefined;
  } catch {
    return undefined;
  }
}

/** Marks a promise as handled, because nothing else holds it. Returns the value. */
function quietly(value: unknown): unknown {
  if (isOffLimits(value)) return value;
  if (tagOf(value) === '[object Promise]' && isThenable(value)) value.then(undefined, () => {});
  return value;
}

function isIterator(value: unknown): boolean {
  return isObject(value) && typeof value.next === 'function';
}
