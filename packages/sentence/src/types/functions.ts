import { isSame } from '@tellwhy/equality/values';
import { limits } from '@tellwhy/expect';
import { groupsOf } from '../expectations.ts';
import type { Pen } from '../pen/pen.ts';
import type { Inspect, Members } from './type.ts';

/** A body of one line, and at most this long, goes on the line of its braces. */
const SHORT_BODY = 30;
/** Of a longer function, the first four lines and the last four are shown. */
const MAX_LINES = 9;

export const FUNCTION: Members = {
  name: 'function',
  base: 'object',
  getKeys: (callable: object) => Object.keys(callable),
  equal: isSame,
  inspect: (callable: () => unknown, _: number, output: Pen) =>
    output.code(sourceOf(callable, output.indentationWidth), 'javascript'),
  diff: () => null,
};

export const EXPECT_IT: Members = {
  name: 'expect.it',
  base: 'function',
  inspect(it: object, _: number, output: Pen, inspect: Inspect): Pen {
    for (const [index, group] of groupsOf(it).entries()) {
      for (const [position, expectation] of group.entries()) {
        output.text(position > 0 ? '\n        .and(' : index > 0 ? '\n      .or(' : 'expect.it(');
        for (const [at, part] of expectation.entries())
          output.text(at > 0 ? ', ' : '').append(inspect(part));
        output.amend(')');
      }
    }
    return output;
  },
};

/** Returns the source of a function, unindented and shortened. */
function sourceOf(callable: () => unknown, indentationWidth: number): string {
  const name = typeof callable.name === 'string' ? callable.name : '';
  const lines = Function.prototype.toString
    .call(callable)
    .replace(/^(async )?function\(/, '$1function (')
    .replace(/^(async )?function ?\* ?/, '$1function *')
    .replace(/^function \(\)/, () => `function ${name}()`)
    .replace(/\{\s*\[native code]\s*}$/, '{ /* native code */ }')
    .split(/\r\n?|\n/);
  const longest = limits().value / 6;
  const shown = (lines.length > MAX_LINES ? [...lines.slice(0, 4), ...lines.slice(-4)] : lines).map(
    (line) => (line.length > longest ? `${line.slice(0, longest)}…` : line),
  );
  const tidy = reindent(shown, indentationWidth);
  if (lines.length > MAX_LINES) tidy.splice(4, 0, `${marginOf(tidy[3])}// ... lines removed ...`);
  return withShortBody(tidy.join('\n'));
}

function marginOf(line: string): string {
  return line.slice(0, line.length - line.trimStart().length);
}

function reindent([first, ...rest]: string[], width: number): string[] {
  const margins = rest.filter((line) => line.trim() !== '').map((line) => marginOf(line).length);
  const outer = Math.min(...margins);
  const step = Math.min(...margins.filter((margin) => margin > outer)) - outer;
  // A function that does not end in a bracket has no line at its own level.
  const lift = /^\s*[)\]}]/.test(rest.at(-1) ?? '') && !first.endsWith('=>') ? 0 : 1;
  const levelOf = (line: string): number =>
    lift + Math.round((marginOf(line).length - outer) / step);
  return [
    first,
    ...rest.map((line) =>
      line.trim() === '' ? '' : ' '.repeat(levelOf(line) * width) + line.trimStart(),
    ),
  ];
}

function withShortBody(source: string): string {
  const [, head, inside] = /^([^{]*(?:\)|=>) ?)\{(.*)\}$/s.exec(source) ?? [];
  const body = inside?.trim();
  if (body === undefined || body.length > SHORT_BODY || /\n|\/\//.test(body)) return source;
  return body === '' ? `${head}{}` : `${head}{ ${body} }`;
}
