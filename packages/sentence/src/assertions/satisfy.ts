import { areEqual, Comparison, EQUAL } from '@tellwhy/equality';
import { type Fields, haveSameClass } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { writeFindings } from '../diffs/diff.ts';
import { type ExpectIt, evaluate } from '../expect-it.ts';
import type { Pen } from '../pen/pen.ts';
import { drawSurvey, FUNCTION_ADVICE } from '../satisfy/judge.ts';
import { orElse, passes, satisfies, whenKnown } from '../satisfy/outcomes.ts';
import type { Structure } from '../satisfy/structure.ts';
import { ENTRIES, FIELDS, ITEMS } from '../satisfy/structures.ts';
import { Survey } from '../satisfy/survey.ts';
import type { Scope } from '../scope.ts';
import type { Type } from '../types/type.ts';
import { wrapped } from '../types/wrappers.ts';
import type { Definition } from './definition.ts';
import { check, define, each } from './definition.ts';

function byParts(structure: Structure): Definition {
  const handler = (expect: Scope, subject: unknown, spec: unknown): unknown => {
    const survey = new Survey(expect);
    return survey.decide(subject, spec, () => {
      const refusal = structure.refusalOf?.(subject, spec, survey);
      if (refusal) expect.fail({ message: refusal, errorMode: 'bubbleThrough' });
      if (refusal !== undefined) expect.fail();
      expect.fail({
        comparison: { actual: subject, expected: spec, rules: survey.rules },
        diff: (output, _, inspect) => drawSurvey(survey, subject, spec, output, inspect),
      });
    });
  };
  return { structure, handler };
}

/** Defines an assertion that fails with the message of `phrase`. */
function sameAs(phrase: string, test: Parameters<typeof check>[0]): Definition {
  return check(test, (expect, subject, spec) => {
    expect.errorMode = 'bubble';
    expect(subject, phrase, spec);
  });
}

const byEquality = sameAs('to equal', (subject, args, vocabulary) =>
  vocabulary.equal(args[0], subject),
);

const byIdentity = check(
  (subject, args) => subject === args[0],
  (expect, subject) =>
    expect.fail({
      label: typeof subject === 'function' ? 'should be' : 'should equal',
      diff: (output) => Object.assign(output.text(FUNCTION_ADVICE), { inline: false }),
    }),
);

const byMatcher = check(
  (subject, args) => areEqual(subject, args[0], EQUAL),
  (expect, actual, expected: Loose) => {
    const diff = (output: Pen): Pen | undefined => {
      output.inline = false;
      const isInside = new Comparison(actual, expected, EQUAL)
        .differences()
        .found.some(({ place }) => place.parent);
      if (isInside) return writeFindings(output, actual, expected, EQUAL);
      const reason: string | undefined = expected.explainMismatch?.(actual);
      return reason ? output.text(reason) : undefined;
    };
    expect.fail({ comparison: { actual, expected, rules: EQUAL }, diff });
  },
);

function byIt(expect: Scope, subject: unknown, it: ExpectIt): unknown {
  return orElse(
    expect,
    () => evaluate(it, subject, expect.context),
    (failure) =>
      expect.fail({
        diff: (output) => Object.assign(output.appendErrorMessage(failure), { inline: false }),
      }),
  );
}

/** Matches what a wrapper holds, and shows the diff of that inside the wrapper. */
function unwrapping(expect: Scope, type: Type, wrapper: unknown, spec: unknown): unknown {
  return orElse(
    expect,
    () => satisfies(expect, type.unwrap(wrapper), spec),
    (failure) => {
      const diff = (output: Pen): Pen | undefined => {
        const inner = failure.getDiff(output);
        return (
          inner && Object.assign(wrapped(output, type, wrapper, inner), { inline: inner.inline })
        );
      };
      return expect.fail({ label: failure.getLabel(), diff });
    },
  );
}

/** Copies an error into a plain object, with its own keys and those of `spec`. */
function fieldsOf(expect: Scope, error: Fields, spec: unknown): Fields {
  const keys = [...expect.subjectType.getKeys(error), ...expect.argTypes[0].getKeys(spec)];
  return Object.fromEntries(keys.map((key) => [key, error[key]]));
}

export const SATISFY = define({
  '<any> to [exhaustively] satisfy <any>': byEquality,
  '<binaryArray> to [exhaustively] satisfy <binaryArray>': byEquality,
  '<regexp> to [exhaustively] satisfy <regexp>': check(
    (subject, args, vocabulary) => vocabulary.equal(args[0], subject),
    (expect, subject, spec) => expect(subject, 'to equal', spec),
  ),
  '<string> to [exhaustively] satisfy <regexp>': sameAs(
    'to match',
    (subject, args) => subject.search(args[0]) !== -1,
  ),
  '<any|object|function> to [exhaustively] satisfy <function>': byIdentity,
  '<any|Error> to [exhaustively] satisfy <asymmetricMatcher>': byMatcher,
  '<object> to [exhaustively] satisfy <object>': byParts(FIELDS),
  '<array-like> to [exhaustively] satisfy <array-like>': byParts(ITEMS),
  '<Map> to [exhaustively] satisfy <Map>': byParts(ENTRIES),
  ...each(
    [
      '<any|object> to [exhaustively] satisfy [assertion] <expect.it>',
      '<function|binaryArray> to [exhaustively] satisfy <expect.it>',
    ],
    byIt,
  ),
  '<any> to [exhaustively] satisfy assertion <any>'(
    expect: Scope,
    subject: unknown,
    spec: unknown,
  ): unknown {
    expect.errorMode = 'bubble';
    return satisfies(expect, subject, spec);
  },
  '<any> to [exhaustively] satisfy assertion <assertion>'(expect: Scope): unknown {
    expect.errorMode = 'bubble';
    return expect.shift();
  },
  '<any> not to [exhaustively] satisfy [assertion] <any>'(
    expect: Scope,
    subject: unknown,
    spec: unknown,
  ): unknown {
    const outcome = passes(expect, () =>
      expect.assert(subject, 'to [exhaustively] satisfy [assertion]', [spec]),
    );
    return whenKnown(expect, [outcome], ([isHeld]) => isHeld && expect.fail());
  },

  '<wrapperObject> to [exhaustively] satisfy <any>': (expect, subject, spec) =>
    unwrapping(expect, expect.subjectType, subject, spec),
  '<wrapperObject> to [exhaustively] satisfy <wrapperObject>'(
    expect: Scope,
    subject: unknown,
    spec: unknown,
  ): unknown {
    const type = expect.findCommonType(subject, spec);
    return type.unwrap === undefined
      ? expect.fail()
      : unwrapping(expect, type, subject, type.unwrap(spec));
  },

  '<Error> to [exhaustively] satisfy <regexp|string|any>': (expect, error, spec) =>
    satisfies(expect, error.message, spec),
  '<Error> to [exhaustively] satisfy <object>': (expect, error, spec) =>
    satisfies(expect, fieldsOf(expect, error, spec), spec),
  '<Error> to [exhaustively] satisfy <expect.it>': (expect, error, it) =>
    evaluate(it, error, expect.context),
  '<Error> to [exhaustively] satisfy <Error>'(
    expect: Scope,
    error: Error & Fields,
    spec: Fields,
  ): unknown {
    if (error === spec) return undefined;
    if (!haveSameClass(error, spec)) expect(error.constructor, 'to be', spec.constructor);
    return orElse(
      expect,
      () => satisfies(expect, error, expect.argTypes[0].unwrap(spec)),
      (failure) =>
        expect.fail({
          diff(output) {
            output.inline = false;
            return output
              .errorName(error)
              .text('(')
              .append(failure.getDiff(output) ?? output.clone())
              .text(')');
          },
        }),
    );
  },
  '<UnexpectedError> to [exhaustively] satisfy <regexp|string>'(
    expect: Scope,
    error: Error,
    spec: unknown,
  ): unknown {
    expect.errorMode = 'bubble';
    return expect(error, 'to have message', spec);
  },
  '<Error> to have message <any>'(expect: Scope, error: Loose, spec: unknown): unknown {
    expect.errorMode = 'nested';
    return satisfies(
      expect,
      error.isUnexpected ? error.getErrorMessage('text').toString() : error.message,
      spec,
    );
  },
});
