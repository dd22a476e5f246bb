import { attempt } from '@tellwhy/equality/runtime';
import { type Fields, isObject, isPrimitive, isThenable, tagOf } from '@tellwhy/equality/values';
import { methodOf } from './properties.ts';

/** What an instance's own `toJSON`, `toString` or custom inspect method returns for it. */
export interface ReadableForm {
  readonly by: 'toJSON' | 'toString' | 'inspect';
  readonly content: unknown;
  /** True when the content represents the whole instance. Otherwise it may be only a label. */
  readonly isWhole: boolean;
}

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const NUMERAL = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;

export function mayHaveReadableForm(value: Fields): boolean {
  return ['toJSON', 'toString', INSPECT].some((key) => methodOf(value, key) !== undefined);
}

export function readableFormOf(value: Fields): ReadableForm | undefined {
  const json = answerOf(value, 'toJSON');
  if (isObject(json) && Object.keys(json).length > 1)
    return { by: 'toJSON', content: json, isWhole: true };
  // A number type is shown by its digits, even if its JSON is hexadecimal or wrapped in an object.
  const text = answerOf(value, 'toString');
  if (typeof text === 'string' && NUMERAL.test(text) && typeof json !== 'number')
    return { by: 'toString', content: text, isWhole: true };
  if (json !== undefined) return { by: 'toJSON', content: json, isWhole: true };
  const inspected = answerOf(value, INSPECT, 2, inspectOptions(), nodeInspect());
  if (inspected !== undefined)
    return { by: 'inspect', content: inspected, isWhole: isObject(inspected) };
  return typeof text === 'string' && !text.startsWith('[object ')
    ? { by: 'toString', content: text, isWhole: false }
    : undefined;
}

function answerOf(value: Fields, key: PropertyKey, ...args: unknown[]): unknown {
  return attempt(() => {
    const answer = methodOf(value, key)?.(...args) ?? undefined;
    if (isPrimitive(answer)) return answer === '' ? undefined : answer;
    if (!isThenable(answer)) return answer === value ? undefined : answer;
    // Nothing else holds this promise, so its rejection must not count as unhandled.
    if (tagOf(answer) === '[object Promise]') answer.then(undefined, () => {});
    return undefined;
  });
}

function inspectOptions(): object {
  return { depth: 2, breakLength: 1000, maxArrayLength: 20, colors: false, stylize: String };
}

function nodeInspect(): unknown {
  return globalThis.process?.getBuiltinModule?.('node:util').inspect ?? String;
}
