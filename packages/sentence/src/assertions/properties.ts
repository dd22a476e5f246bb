import { type Fields, hasOwn } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import type { Pen } from '../pen/pen.ts';
import { InspectablePromise } from '../promises/inspectable.ts';
import type { Scope } from '../scope.ts';
import { define, failBecause } from './definition.ts';
import { markingKeys, nameOfKey } from './keys.ts';

const ATTRIBUTES: Record<string, [attribute: keyof PropertyDescriptor, value: boolean]> = {
  enumerable: ['enumerable', true],
  unenumerable: ['enumerable', false],
  configurable: ['configurable', true],
  unconfigurable: ['configurable', false],
  writable: ['writable', true],
  unwritable: ['writable', false],
  readonly: ['writable', false],
};

function read(expect: Scope, subject: Loose, key: PropertyKey): unknown {
  return typeof subject === 'function'
    ? subject[key]
    : expect.subjectType.valueForKey(subject, key);
}

/** With "own" the key must be there. Without, it must hold something other than `undefined`. */
function has(expect: Scope, subject: Fields, key: PropertyKey): boolean {
  return expect.overload.flags.own
    ? hasOwn(subject, key)
    : read(expect, subject, key) !== undefined;
}

function haveOnly(expect: Scope, subject: Fields, wanted: PropertyKey[]): void {
  const banned = ['not', 'own'].find((flag) => expect.overload.flags[flag]);
  if (banned !== undefined) {
    expect.errorMode = 'bubble';
    expect.fail(`The "${banned}" flag cannot be used together with "to only have properties".`);
  }
  const type = expect.subjectType;
  const present = type
    .getKeys(subject)
    .filter((key) => type.valueForKey(subject, key) !== undefined);
  const names = new Set(wanted.map(nameOfKey));
  if (present.length !== wanted.length || !present.every((key) => names.has(nameOfKey(key))))
    expect.fail({ diff: markingKeys(expect, present, wanted) });
}

/** Fails with a diff of the subject against a copy that has the `wanted` values. */
function failWithValues(expect: Scope, subject: Fields, wanted: Fields): never {
  return expect.fail({
    diff(output, diff) {
      const keys = expect.subjectType.getKeys(subject);
      if (!expect.flags.own) keys.push(...Object.keys(wanted).filter((key) => key in subject));
      const actual = Object.fromEntries(keys.map((key) => [key, subject[key]]));
      const fields = diff(actual, { ...actual, ...wanted }) ?? output.clone();
      const name = subject.constructor?.name ?? 'Object';
      output.inline = false;
      return name === 'Object'
        ? output.append(fields)
        : output.text(`${name}(`).append(fields).text(')');
    },
  });
}

export const PROPERTIES = define({
  /** Resolves to the value of the property. */
  '<object> [not] to have [own] property <string|Symbol>'(
    expect: Scope,
    subject: Fields,
    key: PropertyKey,
  ): unknown {
    const { own } = expect.overload.flags;
    const value = read(expect, subject, key);
    return (own ? hasOwn(subject, key) : value !== undefined) === expect.overload.isNot
      ? expect.fail()
      : value;
  },
  '<object> to have [own] property <string|Symbol> <any>'(
    expect: Scope,
    subject: Fields,
    key: PropertyKey,
    wanted: unknown,
  ): unknown {
    const compare = (value: unknown): unknown => {
      expect.argsOutput = (output: Pen) =>
        output.appendInspected(key).sp().error('with a value of').sp().appendInspected(wanted);
      expect.assert(value, 'to equal', [wanted]);
      return value;
    };
    // A promise under the key is waited for.
    const value = expect.assert(subject, 'to have [own] property', [key]);
    return value instanceof InspectablePromise ? value.then(compare) : compare(value);
  },
  '<object> to have (enumerable|unenumerable|configurable|unconfigurable|writable|unwritable|readonly) property <string|Symbol>'(
    expect: Scope,
    subject: Fields,
    key: PropertyKey,
  ): unknown {
    const [attribute, value] = ATTRIBUTES[expect.alternations[0]];
    const descriptor = Object.getOwnPropertyDescriptor(subject, key);
    // An accessor has no `writable` attribute, and passes as both writable and unwritable.
    return descriptor === undefined || descriptor[attribute] === !value
      ? expect.fail()
      : subject[key];
  },
  '<object> [not] to [only] have [own] properties <array>'(
    expect: Scope,
    subject: Fields,
    keys: PropertyKey[],
  ): void {
    const strays = keys.filter((key) => !['string', 'number', 'symbol'].includes(typeof key));
    if (strays.length > 0) {
      failBecause(expect, (output) => {
        output.error(
          'All expected properties must be passed as strings, symbols, or numbers, but these are not:',
        );
        for (const stray of strays) output.nl().sp(2).appendInspected(stray);
      });
    }
    if (expect.overload.flags.only) haveOnly(expect, subject, keys);
    else if (keys.some((key) => has(expect, subject, key) === expect.overload.isNot)) expect.fail();
  },
  '<object> to have [own] properties <object>'(
    expect: Scope,
    subject: Fields,
    wanted: Fields,
  ): void {
    const holds = ([key, value]: [string, unknown]): boolean =>
      has(expect, subject, key)
        ? value !== undefined && expect.equal(value, read(expect, subject, key))
        : value === undefined;
    if (!Object.entries(wanted).every(holds)) failWithValues(expect, subject, wanted);
  },
});
