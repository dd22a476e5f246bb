import type { ValueKind } from '../kind.ts';
import { retellBySummary } from '../retelling.ts';

/**
 * The style of an element, shown by its `cssText`. Its own fields are either every CSS property or
 * none.
 */
export const styleKind: ValueKind = {
  is: (value) => 'getPropertyValue' in value && 'cssText' in value,
  show: (value, printer) => printer.call('CSSStyleDeclaration', value.cssText),
  retell: (pair) => retellBySummary(pair, ({ cssText }) => ({ cssText })),
};
