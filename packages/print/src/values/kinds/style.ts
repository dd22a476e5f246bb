import type { ValueKind } from '../kind.ts';
import { retellBySummary } from '../retelling.ts';

/** The style of an element, by what is set in it. Its fields are every property of CSS, or none. */
export const styleKind: ValueKind = {
  is: (value) => 'getPropertyValue' in value && 'cssText' in value,
  show: (value, printer) => printer.call('CSSStyleDeclaration', value.cssText),
  retell: (pair) => retellBySummary(pair, ({ cssText }) => ({ cssText })),
};
