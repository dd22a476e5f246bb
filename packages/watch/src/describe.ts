import { Comparison, EQUAL } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { type Fields, isObject } from '@tellwhy/equality/values';
import { AssertionError, failureOf, framesOf } from '@tellwhy/expect';
import type { Failed } from '@tellwhy/journal';
import {
  BRIEF,
  clip,
  type Facts,
  factsOf,
  factsOfTexts,
  Output,
  printFailure,
  Report,
  textOf,
} from '@tellwhy/print';
import { ownerOf, type Spot } from '@tellwhy/stack';
import { messageOf, textOfError } from './error-text.ts';

/** A failure, apart from the test that it belongs to. */
export type Description = Omit<Failed, 'type' | 'file' | 'test' | 'testId'>;

const MOST_PLACES = 10;

/** How Jest, Vitest, Mocha and node:test begin to say that a test took too long. */
const TIMEOUT =
  /^(?:Exceeded timeout of \d+ ms for a \w+|(?:Test|Hook) timed out in \d+ ?ms|Timeout of \d+ms exceeded|test timed out after \d+ms)/;

/** Makes plain data of whatever failed a test. It never throws. */
export function describe(thrown: unknown): Description {
  return orPlainly(() => {
    const failure = failureOf(thrown);
    if (failure === undefined) return describeForeign(thrown);
    const { matcher, heading, explanation, facts, values, remarks } = failure;
    const { cause, differences }: Fields = Object(thrown);
    // An assertion that fails because something threw has that error as its cause.
    const hasThrown = isObject(cause) && framesOf(cause).length > 0;
    return {
      ...(facts ?? factsOf(differences)),
      message: messageOf(thrown),
      statement:
        (values ?? remarks) &&
        textOf(clip(printFailure({ heading, explanation }, BRIEF), BRIEF.bytes)),
      places: placesOf(thrown),
      error: hasThrown ? errorOf(cause) : undefined,
      matcher,
      values: values?.map(({ expression, value }) => ({ expression, value: textOf(value) })),
    };
  });
}

/** The same for an error that Vitest has sent from a worker, with its two sides as text. */
export function describeSent(sent: Fields): Description {
  return orPlainly(() => {
    const { actual, expected, diff } = sent;
    if (typeof actual !== 'string' || typeof expected !== 'string')
      return withFacts(sent, {}, diff);
    const isSnapshot = /Snapshot `.*` mismatched/s.test(String(sent.message));
    const snapshot = isSnapshot ? { expected, received: actual } : undefined;
    return withFacts(sent, { ...factsOfTexts(expected, actual), snapshot }, diff);
  });
}

/** node:assert, chai and their kin leave the two sides on the error. */
function describeForeign(thrown: unknown): Description {
  if (thrown instanceof AssertionError) return withFacts(thrown, factsOf(thrown.differences));
  if (!isObject(thrown) || !('actual' in thrown && 'expected' in thrown))
    return withFacts(thrown, {});
  const comparison = new Comparison(thrown.actual, thrown.expected, EQUAL);
  if (attempt(() => comparison.isEqual()) !== false) return withFacts(thrown, {});
  const report = new Report([{ type: 'comparison', comparison }], false, BRIEF);
  // chai leaves the diff to the runner.
  const wantsDiff = thrown.showDiff === true && [thrown.actual, thrown.expected].some(isObject);
  return withFacts(thrown, report.facts(), wantsDiff && new Output(report.tokens).toString('ansi'));
}

function withFacts(thrown: unknown, facts: Facts, diff?: unknown): Description {
  const isAssertion =
    Boolean(facts.differences?.length) ||
    thrown instanceof AssertionError ||
    /AssertionError/.test(String(Object(thrown).name));
  return {
    ...facts,
    message: messageOf(thrown, typeof diff === 'string' ? diff : undefined),
    places: placesOf(thrown),
    error: isAssertion ? undefined : errorOf(thrown),
  };
}

function errorOf(thrown: unknown): Description['error'] {
  // Tests that time out are alike, wherever they were declared.
  const [timeout] = TIMEOUT.exec(String(isObject(thrown) ? thrown.message : thrown)) ?? [];
  if (timeout !== undefined) return { text: timeout };
  const frame = framesOf(thrown).find((it) => /^(?:user|library)$/.test(ownerOf(it)));
  return { text: textOfError(thrown), place: frame && placeOf(frame) };
}

function placesOf(thrown: unknown): Description['places'] {
  const frames = framesOf(thrown).filter((frame) => ownerOf(frame) === 'user');
  // The outermost is kept too, as it is the line of the test.
  return frames.toSpliced(MOST_PLACES - 1, frames.length - MOST_PLACES).map(placeOf);
}

/** A thrown value may be a proxy that throws on every read, and a test may have stubbed what the printer uses. */
function orPlainly(describe: () => Description): Description {
  const text = 'Something was thrown that could not be read.';
  return attempt(describe) ?? { message: text, places: [], error: { text } };
}

/** A frame has more members, which the journal does not need. */
export function placeOf({ path, line, column }: Spot): Spot {
  // Mocha makes the paths in a stack relative.
  const isAbsolute = /^(?:[\\/]|\w+:)/.test(path);
  return { path: isAbsolute ? path : `${process.cwd()}/${path}`, line, column };
}
