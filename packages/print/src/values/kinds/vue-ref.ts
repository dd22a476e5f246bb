import type { Fields } from '@tellwhy/equality/values';
import type { ValueKind } from '../kind.ts';
import { ownValue } from '../properties.ts';
import { retellBySummary } from '../retelling.ts';

/**
 * A Vue ref, shown by its `value` alone. Its other fields lead to every effect that depends on it.
 */
export const vueRefKind: ValueKind = {
  is: (value) => ownValue(value, '__v_isRef') === true,
  show: (value, printer) => printer.record('Ref', summaryOf(value)),
  retell: (pair) => retellBySummary(pair, summaryOf),
};

function summaryOf(ref: Fields): Fields {
  return { value: ref.value };
}
