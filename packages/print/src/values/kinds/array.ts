import { attempt } from '@tellwhy/equality/runtime';
import { type Fields, isArray, isIndex } from '@tellwhy/equality/values';
import { token } from '../../output/token.ts';
import type { ValueKind, ValuePrinter } from '../kind.ts';
import type { Shape } from '../layout.ts';
import { nameOfClass } from '../names.ts';
import { ownValue, shownKeysOf } from '../properties.ts';
import { isSecretName } from '../secrets.ts';

/** An array longer than this is not searched for named keys, as that lists every index. */
const MAX_LISTED = 1000;

export const arrayKind: ValueKind = {
  is: isArray,
  show(array, printer) {
    const name = nameOfClass(array);
    const parts = partsOf(array, printer);
    return printer.group(name === 'Array' ? '' : name, '[]', parts, Number(array.length));
  },
};

function* partsOf(array: Fields, printer: ValuePrinter): Generator<() => Shape> {
  const length = Number(array.length);
  for (let index = 0; index < length; index++) {
    yield () =>
      index in array
        ? (attempt(() => showItem(array, index, printer)) ??
          printer.leaf(token('[getter throws]', 'muted')))
        : printer.leaf(token('<hole>', 'muted'));
  }
  if (length > MAX_LISTED) return;
  for (const key of shownKeysOf(array)) if (!isIndex(key)) yield () => printer.field(array, key);
}

/**
 * Prints an item, masking the value of a secret header. Headers come as pairs, or as one list of
 * alternating names and values.
 */
function showItem(array: Fields, index: number, printer: ValuePrinter): Shape {
  const item = array[index];
  if (isArray(item) && item.length === 2 && isSecretName(ownValue(item, 0))) {
    const [name, value] = item;
    return printer.group('', '[]', [() => printer.shape(name), () => printer.under(name, value)]);
  }
  const before = index % 2 === 1 ? ownValue(array, index - 1) : undefined;
  return isSecretName(before) && /^[A-Z][a-z]|-|^(?:authorization|cookie)$/.test(String(before))
    ? printer.under(before, item)
    : printer.shape(item);
}
