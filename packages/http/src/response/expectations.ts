import { areEqual, Comparison, type Findings, SATISFY } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isArray, isError, isMatcher, isObject, tagOf } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { checkKeys } from '../checks.ts';
import type { Content } from '../content.ts';
import { entriesOf, fieldsOf, valuesOf } from '../headers.ts';
import { bufferOf } from '../request/sources.ts';
import type { Transcript } from '../transcript.ts';

/** Each part is matched as by `toSatisfy`. */
export interface ResponseOptions {
  statusCode?: unknown;
  statusMessage?: unknown;
  /** Header names match in any letter case. `undefined` means that the header must be absent. */
  headers?: object;
  /** A text, bytes, or for JSON an object. */
  body?: unknown;
  /** Whether the application called `next` without an error. */
  passedOn?: boolean;
  /**
   * Matches the error that the application left to its framework: `true`, `false`, a message, a
   * class, or a specification.
   */
  errorPassedToNext?: unknown;
}

export type ResponseSpec = number | ResponseOptions;

/** One part of a response that is not as expected. */
export interface Fault {
  /** Such as `['statusCode']` or `['headers', 'ETag']`. */
  readonly path: string[];
  readonly received: unknown;
  readonly expected: unknown;
  readonly findings?: Findings;
}

export function optionsOf(spec: Loose): ResponseOptions {
  if (typeof spec === 'number' || typeof spec === 'function' || isRegExp(spec))
    return { statusCode: spec };
  // A plain object is already matched partially, so `objectContaining` is unwrapped.
  if (isMatcher(spec))
    return String(spec) === 'ObjectContaining'
      ? optionsOf(Object(spec).sample)
      : { statusCode: spec };
  checkKeys(spec, 'An expected response that is no number', [
    'statusCode',
    'statusMessage',
    'headers',
    'body',
    'passedOn',
    'errorPassedToNext',
  ]);
  return spec;
}

export function faultsOf(
  { response, passedOn = false, errorPassedToNext }: Transcript,
  options: ResponseOptions,
): Fault[] {
  const faults: Fault[] = [];
  const check = (key: keyof ResponseOptions, received: unknown, holds = satisfies): void => {
    const expected = options[key];
    if (expected !== undefined && !holds(received, expected))
      faults.push({ path: [key], received, expected });
  };
  check('statusCode', response.statusCode, isStatusAsExpected);
  check('statusMessage', response.statusMessage);
  check('passedOn', passedOn);
  check('errorPassedToNext', errorPassedToNext, isErrorAsExpected);

  const { headers = {}, body } = options;
  const wanted =
    String(isMatcher(headers) && headers) === 'ObjectContaining' ? Object(headers).sample : headers;
  if (isMatcher(wanted) || typeof wanted === 'function')
    check('headers', fieldsOf(response.headers));
  else {
    for (const [name, expected] of entriesOf(wanted, 'The expected headers')) {
      const values = valuesOf(response.headers, name);
      if (!isHeaderAsExpected(values, expected))
        faults.push({
          path: ['headers', name],
          received: values.length > 1 ? values : values[0],
          expected,
        });
    }
  }

  const [received, expected] = readingFor(response.content, body);
  const comparison = new Comparison(received, expected, SATISFY);
  if (body !== undefined && !comparison.isEqual())
    faults.push({
      path: ['body'],
      received,
      expected,
      findings: comparison.differences(),
    });
  return faults;
}

/**
 * Lists the application's errors that the specification does not ask about, such as calling `next`
 * twice.
 */
export function lapsesOf(transcript: Transcript, options: ResponseOptions): Fault[] {
  const { errorPassedToNext: error, nextCalls = 0 } = transcript;
  const lapses: Fault[] = [];
  if (error !== undefined && !asksForError(transcript, options))
    lapses.push({ path: ['errorPassedToNext'], received: error, expected: undefined });
  if (nextCalls > 1) lapses.push({ path: ['nextCalls'], received: nextCalls, expected: 1 });
  return lapses;
}

/**
 * Whether the specification expects the error that the application left to its framework. For a
 * refusal, such as a thrown 403, it need only name some status or error. For a crash, it must
 * match.
 */
function asksForError(
  { errorPassedToNext: error, isErrorLate, response }: Transcript,
  { errorPassedToNext, ...others }: ResponseOptions,
): boolean {
  const { statusCode } = others;
  if (!isErrorLate && response.statusCode < 500)
    return errorPassedToNext !== undefined || statusCode !== undefined;
  // Under `.not`, `false` by itself asks for an error.
  if (errorPassedToNext === false) return Object.values(others).every((spec) => spec === undefined);
  if (errorPassedToNext !== undefined) return isErrorAsExpected(error, errorPassedToNext);
  return (
    statusCode !== undefined &&
    !isErrorLate &&
    isStatusAsExpected(response.statusCode, statusCode) &&
    !isWideRange(statusCode)
  );
}

/**
 * Whether a status specification is as wide as "anything but 200". The probe is 499, which no test
 * lists by name.
 */
function isWideRange(spec: unknown): boolean {
  // A predicate may refuse a status by throwing.
  return attempt(() => isStatusAsExpected(499, spec)) === true;
}

function isStatusAsExpected(code: unknown, spec: unknown): boolean {
  return satisfies(isRegExp(spec) ? String(code) : code, spec);
}

function satisfies(received: unknown, spec: unknown): boolean {
  return areEqual(received, spec, SATISFY);
}

export function isRegExp(value: unknown): boolean {
  return tagOf(value) === '[object RegExp]';
}

/** The `typeof` that a matcher says it takes. */
function typeTakenBy(spec: Loose): string | undefined {
  return isMatcher(spec) ? Object(spec).getExpectedType?.() : undefined;
}

/**
 * Matches a header. A repeated one matches by any one line, by all lines as a list, or by all
 * joined with commas.
 */
function isHeaderAsExpected(values: string[], spec: Loose): boolean {
  if (spec === undefined || spec === null) return values.length === 0;
  const asText = (part: unknown): unknown =>
    typeof part === 'number' || typeof part === 'boolean' ? String(part) : part;
  if (
    isArray(spec) ||
    typeTakenBy(spec) === 'array' ||
    /^(?:not)?array/i.test(String(isMatcher(spec) && spec))
  )
    return satisfies(values, isArray(spec) ? spec.map(asText) : spec);
  if (values.length === 0) return isMatcher(spec) && satisfies(undefined, spec);
  const holds = (value: string): boolean => satisfies(value, asText(spec));
  if (spec.inverse === true) return values.every(holds);
  return values.some(holds) || (values.length > 1 && holds(values.join(', ')));
}

/** Returns the body as text, bytes or a parsed value, whichever the specification is written in. */
function readingFor(
  { bytes, text, body }: Content,
  spec: unknown,
): [received: unknown, expected: unknown] {
  if (typeof spec === 'string' || isRegExp(spec) || typeTakenBy(spec) === 'string')
    return [typeof body === 'string' && spec !== text ? body : text, spec];
  const wanted = bufferOf(spec);
  return wanted === undefined ? [body, spec] : [bytes, wanted];
}

function isErrorAsExpected(error: unknown, spec: Loose): boolean {
  if (typeof spec === 'boolean' || error === undefined) return spec === (error !== undefined);
  if (typeof spec === 'string' && isObject(error)) return error.message === spec;
  if (typeof spec === 'number' && isObject(error))
    return (error.status ?? error.statusCode) === spec;
  const isClass = typeof spec === 'function' && (spec.name === 'Error' || isError(spec.prototype));
  return isClass ? error instanceof spec : satisfies(error, spec);
}
