import { type Fields, haveSameClass } from '@tellwhy/equality/values';
import type { Pen } from '../pen/pen.ts';
import type { Inspect, Members } from './type.ts';

/** What engines and promise libraries put on an error. */
const NOT_ITS_OWN =
  /^(?:message|name|description|number|line|column|(?:line|column)Number|fileName|original(?:Line|Column)|source(?:Id|URL)|stack|stackArray|isOperational|__stackCleaned__)$/;

export const ERROR: Members = {
  name: 'Error',
  base: 'object',
  getKeys: (error: Error) => [
    'message',
    ...Reflect.ownKeys(error).filter((key) => typeof key === 'symbol' || !NOT_ITS_OWN.test(key)),
  ],
  unwrap(error: Fields): Fields {
    return Object.fromEntries(this.getKeys(error).map((key) => [key, error[key]]));
  },
  inspect(error: Error, depth: number, output: Pen, inspect: Inspect): Pen {
    output.errorName(error).text('(');
    if (this.getKeys(error).length > 1) output.append(inspect(this.unwrap(error), depth));
    else if (error.message !== '') output.append(inspect(error.message));
    return output.text(')');
  },
  diff(actual: Error & Fields, expected: Error & Fields, output, diff): Pen | null {
    output.inline = false;
    if (!haveSameClass(actual, expected))
      return output
        .text('Mismatching constructors ')
        .errorName(actual)
        .text(' should be ')
        .errorName(expected);
    const fields = diff(this.unwrap(actual), this.unwrap(expected));
    return fields && output.errorName(actual).text('(').append(fields).text(')');
  },
};

export const SENTENCE_ERROR: Members = {
  name: 'UnexpectedError',
  base: 'Error',
  getKeys: (error: Error) => ['message', ...Object.keys(error)],
  inspect(error: { getErrorMessage(output: Pen): Pen }, _: number, output: Pen): Pen {
    const message = error.getErrorMessage(output);
    output.jsFunctionName(this.name).text('(');
    if (!message.isMultiline()) return output.append(message).text(')');
    return output.nl().sp(output.indentationWidth).block(message).nl().text(')');
  },
};
