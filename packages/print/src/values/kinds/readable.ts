import { type Finding, MethodCall } from '@tellwhy/equality';
import {
  type Fields,
  isArray,
  isClassless,
  isMatcher,
  isObject,
  isPrimitive,
  isThenable,
} from '@tellwhy/equality/values';
import { textOf, token } from '../../output/token.ts';
import type { DifferingPair, ValueKind } from '../kind.ts';
import { labelled } from '../layout.ts';
import { describeType, nameOfClass, tidyName } from '../names.ts';
import { printPrimitive } from '../primitives.ts';
import { isPublic, ownValue, shownKeysOf } from '../properties.ts';
import { mayHaveReadableForm, type ReadableForm, readableFormOf } from '../readable-form.ts';
import { alikeButFor, areInside, differencesOfContents, placesBelow } from '../retelling.ts';
import { maskText } from '../secrets-in-text.ts';
import { recordKind } from './record.ts';

/** A readable form longer than this is compared as a string, which shows where it differs. */
const LONG_FORM = 80;

/**
 * Two instances are shown whole if they have at most this many fields beyond their readable forms.
 */
const MAX_BESIDE = 3;

/** A shorter text may be part of another by chance. */
const MIN_QUOTE = 8;

/**
 * An instance with a readable form of its own, such as a decimal, a date, an id or the document of
 * an ORM.
 */
export const readableKind: ValueKind = {
  is: (value) => !isClassless(value) && mayHaveReadableForm(value),
  show(value, printer) {
    const form = readableFormOf(value);
    if (form === undefined) return recordKind.show(value, printer);
    const { by, content } = form;
    const name = nameOfClass(value);
    if (!isPrimitive(content)) {
      return isObject(content) && isClassless(content)
        ? printer.record(name, content)
        : labelled([token(`${name} `, 'class')], printer.shape(content));
    }
    const label =
      by === 'inspect'
        ? printer.leaf(
            token(
              tidyName(printer.mask(String(content)).replace(/\n */g, ' '), printer.room),
              'class',
            ),
          )
        : printer.call(name, content);
    const untold = untoldKeysOf(value, form);
    if (untold.length === 0) return label;
    return labelled([...label.head, token(' ')], printer.record('', value, untold));
  },
  hidesFields(value) {
    const { isWhole, content } = readableFormOf(value) ?? {};
    return isWhole === true && !shownKeysOf(value).every((key) => hasField(content, key));
  },
  retell(pair) {
    const { expected, received } = pair.place;
    if (!isObject(expected) || !isObject(received) || isMatcher(expected)) return undefined;
    if (pair.both === undefined) return retellAgainstData(pair, expected, received);
    if (!areInside(pair)) return undefined;
    const [wanted, got] = [expected, received].map(readableFormOf);
    if (wanted === undefined || got === undefined) return undefined;
    return isPrimitive(wanted.content) || isPrimitive(got.content)
      ? retellTexts(pair, wanted, got)
      : retellRecords(pair, wanted, got);
  },
};

/** Lists the public fields of an instance whose values do not appear in its readable form. */
function untoldKeysOf(value: Fields, { content, isWhole }: ReadableForm): PropertyKey[] {
  // The fields of a query that was not awaited lead to its connection.
  if (isWhole || isThenable(value)) return [];
  const text = String(content).slice(0, LONG_FORM);
  const words = new Set([text, ...text.split(/[^\w.-]+/), ...text.split(/\W+/)]);
  return shownKeysOf(value).filter((key) => {
    const held = ownValue(value, key);
    if (!isPublic(key) || held === undefined || held === null || typeof held === 'function')
      return false;
    if (held === true && key.startsWith('is') && key.endsWith(nameOfClass(value))) return false;
    return isObject(held) ? !isQuotedIn(String(content), held) : !words.has(String(held));
  });
}

/**
 * True when `text` contains the readable form of `part`, as the text of a range contains those of
 * its two ends.
 */
function isQuotedIn(text: string, part: Fields): boolean {
  const form = isClassless(part) ? undefined : readableFormOf(part);
  const quote = form?.isWhole ? form.content : undefined;
  return typeof quote === 'string' && quote.length >= MIN_QUOTE && text.includes(quote);
}

function retellTexts(
  pair: DifferingPair,
  wanted: ReadableForm,
  got: ReadableForm,
): Finding[] | undefined {
  const { place, found, both } = pair;
  if (both === undefined) return undefined;
  if (Object.is(wanted.content, got.content))
    return alikeButFor(pair, `both read ${spellForm(got.content)}`);
  const untold = new Set<unknown>([
    ...untoldKeysOf(both.expected, wanted),
    ...untoldKeysOf(both.received, got),
  ]);
  const isSmall = (part: unknown): boolean => isPrimitive(part) && String(part).length <= LONG_FORM;
  const parts = [...untold].flatMap((key) => [
    both.expected[String(key)],
    both.received[String(key)],
  ]);
  if (untold.size <= MAX_BESIDE && [wanted.content, got.content, ...parts].every(isSmall))
    return [{ kind: 'value', place }];
  // The two are too large to show whole: what differs would be hard to find, or be cut off.
  const step = got.by === 'inspect' ? undefined : new MethodCall(got.by);
  const beside = found.filter((one) => untold.has(fieldOf(pair, one)));
  return [...differencesOfContents(pair, wanted.content, got.content, step), ...beside];
}

function spellForm(content: unknown): string {
  const shown = typeof content === 'string' ? maskText(content.slice(0, 1000)) : content;
  return textOf(printPrimitive(shown, LONG_FORM));
}

function retellRecords(
  pair: DifferingPair,
  wanted: ReadableForm,
  got: ReadableForm,
): Finding[] | undefined {
  const isInForm = (finding: Finding): boolean =>
    [wanted, got].some(({ content }) => hasField(content, fieldOf(pair, finding)));
  // The findings are already about fields that the readable form shows, so they can stay.
  if (pair.found.every(isInForm)) return undefined;
  const inner = differencesInForm(pair, wanted.content, got.content, got);
  if (inner.length === 0) return alikeButFor(pair, `${sourceOf(got)} is the same`);
  const leftOut = pair.found.filter(
    (one) => one.place.parent === pair.place && isPublic(one.place.step) && !isInForm(one),
  );
  return [...inner, ...leftOut];
}

/** Restates the differences between an instance and plain data that was written to stand for it. */
function retellAgainstData(
  pair: DifferingPair,
  expected: Fields,
  received: Fields,
): Finding[] | undefined {
  const { place, found } = pair;
  const instance = pair.side === 'received' ? received : expected;
  const data = instance === received ? expected : received;
  const surplus = instance === received ? 'unexpected' : 'missing';
  const form = isClassless(data) || isArray(data) ? readableFormOf(instance) : undefined;
  if (!form?.isWhole) return undefined;
  // A pattern's findings are about the fields that it names, and need no restating.
  const isAboutInsides = (one: Finding): boolean =>
    one.place === place
      ? one.kind === 'class' || one.kind === 'type'
      : one.kind === surplus &&
        one.place.parent === place &&
        !hasField(form.content, one.place.step);
  if (!found.some(isAboutInsides)) return undefined;
  const whole: Finding = found[0].place === place ? found[0] : { kind: 'type', place };
  if (isPrimitive(form.content)) return [whole];
  const [first, ...rest] =
    instance === received
      ? differencesInForm(pair, expected, form.content, form)
      : differencesInForm(pair, form.content, received, form);
  if (first === undefined) return [whole];
  const side = instance === received ? 'received' : 'expected';
  const remark = `${side} ${describeType(instance)}, which equals no plain data, and ${sourceOf(form)} differs too`;
  return [{ ...first, remark }, ...rest];
}

/**
 * Compares two readable forms. The path goes through `toJSON()` only if the instance itself lacks
 * the form's keys.
 */
function differencesInForm(
  pair: DifferingPair,
  expected: unknown,
  received: unknown,
  { by, content }: ReadableForm,
): Finding[] {
  const sides = [pair.place.expected, pair.place.received].filter(isObject);
  const isDirect =
    by !== 'toJSON' ||
    (!isArray(content) &&
      Object.keys(Object(content)).every((key) => sides.some((side) => key in side)));
  return differencesOfContents(pair, expected, received, isDirect ? undefined : new MethodCall(by));
}

function fieldOf({ place }: DifferingPair, finding: Finding): unknown {
  return placesBelow(place, finding)[0]?.step;
}

function hasField(content: unknown, key: unknown): boolean {
  return isObject(content) && typeof key === 'string' && Object.hasOwn(content, key);
}

function sourceOf({ by }: ReadableForm): string {
  return by === 'inspect' ? 'what it shows to inspect()' : `its ${by}()`;
}
