import { CONTAINMENT } from './containment.ts';
import { ERRORS } from './errors.ts';
import { KEYS } from './keys.ts';
import { ORDER } from './order.ts';
import { PROMISES } from './promises.ts';
import { PROPERTIES } from './properties.ts';
import { QUANTIFIERS } from './quantifiers.ts';
import { SATISFY } from './satisfy.ts';
import { SHIFTS } from './shifts.ts';
import { SIZES } from './sizes.ts';
import { STRINGS } from './strings.ts';
import { VALUES } from './values.ts';

export const BUILT_INS = {
  ...VALUES,
  ...ORDER,
  ...STRINGS,
  ...SIZES,
  ...CONTAINMENT,
  ...KEYS,
  ...PROPERTIES,
  ...SATISFY,
  ...QUANTIFIERS,
  ...ERRORS,
  ...PROMISES,
  ...SHIFTS,
};
