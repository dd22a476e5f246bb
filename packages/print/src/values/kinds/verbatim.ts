import { token } from '../../output/token.ts';
import type { ValueKind } from '../kind.ts';
import { tidyName } from '../names.ts';
import { Verbatim } from '../verbatim.ts';

export const verbatimKind: ValueKind = {
  is: (value) => value instanceof Verbatim,
  show: (value, printer) =>
    printer.leaf(token(tidyName(printer.mask(String(value)), printer.room), 'class')),
  // Its type and its parts are not known, so nothing is said of them.
  retell: ({ place, found: [first] }) =>
    first.place === place && /^(?:missing|unexpected|moved)$/.test(first.kind)
      ? undefined
      : [{ kind: 'value', place }],
};
