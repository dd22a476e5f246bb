import { type Fields, hasOwn, isMatcher } from '@tellwhy/equality/values';
import type { Policy } from '../options.ts';
import { type StyleFault, styleFaultsOf } from './styles.ts';
import type { Reason, Values } from './values.ts';

export interface AttributeFault {
  readonly name: string;
  readonly type: 'missing' | 'extra' | 'differs' | 'classes';
  readonly weight: number;
  readonly reason?: Reason;
  readonly missingClasses?: readonly string[];
  readonly extraClasses?: readonly string[];
  readonly styles?: readonly StyleFault[];
}

/**
 * Lists the attributes in which two elements differ. One that holds `undefined` counts as absent.
 */
export function faultsOf(
  actual: Fields,
  expected: Fields,
  policy: Policy,
  values: Values,
): AttributeFault[] {
  const faults: AttributeFault[] = [];
  const names = Object.keys(expected);
  if (policy.weights.ATTRIBUTE_EXTRA > 0)
    for (const name of Object.keys(actual)) if (!hasOwn(expected, name)) names.push(name);
  for (const name of names) {
    const fault =
      name === policy.targetAttribute ? undefined : faultOf(name, actual, expected, policy, values);
    if (fault !== undefined && fault.weight > 0) faults.push(fault);
  }
  return faults;
}

function faultOf(
  name: string,
  actual: Fields,
  expected: Fields,
  policy: Policy,
  values: Values,
): AttributeFault | undefined {
  const { weights } = policy;
  const isExpected = hasOwn(expected, name);
  const got = hasOwn(actual, name) ? actual[name] : undefined;
  const wanted = isExpected ? expected[name] : undefined;
  if (got === wanted) return undefined;
  let weight = got === undefined ? weights.ATTRIBUTE_MISSING : weights.ATTRIBUTE_MISMATCH;
  if (!isExpected) weight = weights.ATTRIBUTE_EXTRA;

  const isText = (value: unknown): boolean => typeof (value ?? '') === 'string';
  if (name === policy.classAttribute && isText(got) && isText(wanted)) {
    const [has, needs] = [got, wanted].map(classesOf);
    const missingClasses = policy.mindsMissingClasses
      ? needs.filter((each) => !has.includes(each))
      : [];
    const extraClasses = policy.mindsExtraClasses
      ? has.filter((each) => !needs.includes(each))
      : [];
    const agree = missingClasses.length + extraClasses.length === 0;
    return agree ? undefined : { name, type: 'classes', weight, missingClasses, extraClasses };
  }
  if (!isExpected) return { name, type: 'extra', weight };
  const styles =
    name === 'style' && !policy.mindsExtraStyles ? styleFaultsOf(got, wanted, values) : undefined;
  if (styles !== undefined)
    return styles.length === 0 ? undefined : { name, type: 'differs', weight, styles };
  // A matcher may well accept that an attribute is not there.
  const answer = got !== undefined || isMatcher(wanted) ? values.compare(got, wanted) : undefined;
  return answer === true
    ? undefined
    : { name, type: got === undefined ? 'missing' : 'differs', weight, reason: answer };
}

export function classesOf(value: unknown): string[] {
  return [...new Set(String(value ?? '').match(/[^ \t\n\f\r]+/g))];
}
