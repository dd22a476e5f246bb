import { MapKey, MethodCall, Position, type Step } from '@tellwhy/equality';
import { count, unmasked } from '../output/size.ts';
import { textOf } from '../output/token.ts';
import { tidyName } from '../values/names.ts';
import { isIdentifier } from '../values/primitives.ts';
import { GLANCE, glance } from '../values/print-value.ts';
import { ItemOfList, RepeatedKey } from '../values/retelling.ts';

/** The step to each of several items: `[*]`. */
export const EVERY: unique symbol = Symbol('every');

/** The step to a tag, a prop or the text of a React element. */
export class MarkupStep extends MethodCall {}

/** The step to the values under several keys of a Map: `.get(*)`. */
export const EVERY_KEY: MapKey = new MapKey(EVERY);

/** Writes a path as text. */
export type Speller = (steps: readonly Step[]) => string;

/** A very long path keeps only this many steps at each end. */
const ENDS = 12;

/**
 * Writes a path as code would: `users[617].home.zip`, `stock.get("bolts")`, `[...tags][2]`. `root`
 * names the value that the path starts from, such as `arguments`.
 */
export function spellPath(steps: readonly Step[], root = ''): string {
  if (steps.length <= 3 * ENDS) return steps.reduce(extend, root);
  const gap = ` … ${count(steps.length - 2 * ENDS, 'step')} … `;
  return steps.slice(-ENDS).reduce(extend, steps.slice(0, ENDS).reduce(extend, root) + gap);
}

function extend(path: string, step: Step): string {
  if (step === EVERY) return `${path}[*]`;
  if (step instanceof MarkupStep) return `${path} ${tidyName(step.name)}`.trimStart();
  if (step instanceof MapKey) {
    const key = step === EVERY_KEY ? '*' : textOf(glance(step.key, unmasked(GLANCE)));
    return `${path || 'received'}.${step instanceof RepeatedKey ? 'getAll' : 'get'}(${key})`;
  }
  if (step instanceof MethodCall) return `${path || 'received'}.${step.name}()`;
  if (step instanceof ItemOfList) return `${path || 'received'}.get(${step.index})`;
  if (step instanceof Position) return `[...${path || 'received'}][${step.index}]`;
  if (typeof step === 'string' && isIdentifier(step)) return path === '' ? step : `${path}.${step}`;
  return `${path}[${textOf(glance(step))}]`;
}
