import { isSame } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import type { Pen } from '../pen/pen.ts';
import type { Scope } from '../scope.ts';
import type { Type } from '../types/type.ts';
import type { Definition } from './definition.ts';
import { check, define, failBecause } from './definition.ts';

export function failAsUnequal(expect: Scope, actual: unknown, expected: unknown): never {
  const comparison = { actual, expected, rules: expect.vocabulary.rules };
  return expect.fail({
    label: 'should equal',
    comparison,
    diff: (_, diff) => diff(actual, expected),
  });
}

function failAsOther(expect: Scope, actual: unknown, expected: unknown): never {
  const comparison = expect.flags.not
    ? undefined
    : { actual, expected, rules: expect.vocabulary.rules };
  return expect.fail({ label: 'should be', comparison });
}

function being(value: unknown): Definition {
  return check(
    (subject) => subject === value,
    (expect, subject) => failAsOther(expect, subject, value),
  );
}

function typeName(name: string): string {
  return /^reg(?:exp?|ular expression)$/.test(name) ? 'regexp' : name;
}

/** Fails, using `write` to print the expected type. */
function failNaming(expect: Scope, write: (output: Pen) => unknown): never {
  expect.argsOutput = [write];
  return expect.fail();
}

const isOfNamedType = check((subject, _, { types }, { alternations }) =>
  types.of(subject).is(typeName(alternations[0])),
);

export const VALUES = define({
  '<any> [not] to be (ok|truthy) <string?>': check((subject) => Boolean(subject)),
  '<any> [not] to be falsy <string?>': check((subject) => !subject),
  '<any> [not] to be <any>': check((subject, args) => isSame(subject, args[0]), failAsOther),
  '<string> [not] to be <string>': check(
    (subject, args, vocabulary) => vocabulary.equal(subject, args[0]),
    (expect, subject, value) => expect(subject, '[not] to equal', value),
  ),
  '<boolean> [not] to be true': being(true),
  '<boolean> [not] to be false': being(false),
  '<any> [not] to be null': being(null),
  '<any> [not] to be undefined': check((subject) => subject === undefined),
  '<any> [not] to be defined': check((subject) => subject !== undefined),
  '<any> [not] to be one of <array>': check(
    (subject, args) => args[0].findIndex((item: unknown) => isSame(item, subject)) !== -1,
  ),
  '<any> to equal <any>': check(
    (subject, args, vocabulary) => vocabulary.equal(args[0], subject),
    failAsUnequal,
  ),
  '<any> not to equal <any>': check(
    (subject, args, vocabulary) => !vocabulary.equal(args[0], subject),
  ),

  '<any> [not] to be (a|an) <type>': check(
    (subject, [type], { types }) => types.accepts(type, subject),
    (expect, _, type: Type) => failNaming(expect, (output) => output.text(type.name)),
  ),
  '<any> [not] to be (a|an) <function>': check(
    (subject, args) => subject instanceof args[0],
    (expect, _, { name }: Loose) =>
      name ? failNaming(expect, (output) => output.text(name)) : expect.fail(),
  ),
  '<any> [not] to be (a|an) <string>'(expect: Scope, subject: unknown, given: string): void {
    const name = typeName(given);
    const isKnown = expect.getType(name) !== undefined;
    if (isKnown && expect.findTypeOf(subject).is(name) !== expect.overload.isNot) return;
    expect.argsOutput = [(output: Pen) => output.jsString(name)];
    if (!isKnown)
      failBecause(expect, (output) => output.error('Unknown type:').sp().jsString(name));
    expect.fail();
  },
  '<any> [not] to be an (object|array)': isOfNamedType,
  '<any> [not] to be a (boolean|number|string|function|regexp|regex|regular expression|date)':
    isOfNamedType,
  '<function> to have arity <number>': check(
    (subject, args) => isSame(subject.length, args[0]),
    (expect, subject, arity) => failAsUnequal(expect, subject.length, arity),
  ),
});
