import { token } from '../../output/token.ts';
import type { ValueKind } from '../kind.ts';
import { tidyName } from '../names.ts';
import { Verbatim } from '../verbatim.ts';

export const verbatimKind: ValueKind = {
  is: (value) => value instanceof Verbatim,
  show: (value, printer) =>
    printer.leaf(token(tidyName(printer.mask(String(value)), printer.room), 'class')),
  // Only its text is known, so a difference in its type or its parts becomes one of the whole
  // value.
  retell: ({ place, found: [first] }) =>
    first.place === place && /^(?:missing|unexpected|moved)$/.test(first.kind)
      ? undefined
      : [{ kind: 'value', place }],
};
