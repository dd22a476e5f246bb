import { phraseOf } from '@tellwhy/expect';
import type { Node, ParsedFile, WrittenAssertion } from '@tellwhy/print';

const ABSENT = /^(?:toBe(?:Undefined|Null|Falsy|Nil)|not\.to(?:BeDefined|BeTruthy|BeInstanceOf))$/;
const EQUALS = /^to(?:Be|Equal|StrictEqual)$/;
const ERROR = /^_?(?:e|ex|err\w*|\w*Error|exception|reason)$/;

/** Whether a literal passes each of the matchers that take no arguments. */
const PASSES: Partial<Record<string, (value: unknown) => boolean>> = {
  toBeTruthy: (value) => Boolean(value),
  toBeFalsy: (value) => !value,
  toBeDefined: (value) => value !== undefined,
  toBeUndefined: (value) => value === undefined,
  toBeNull: (value) => value === null,
};

/** Whether an assertion is written to fail if it is ever reached, as `expect(true).toBe(false)` is. */
export function isGuard(written: WrittenAssertion, file: ParsedFile): boolean {
  const { subject, args, name = '', modifiers } = written;
  if (ERROR.test(file.codeOf(subject)) && assertsAbsence(written)) return true;
  if (!isLiteral(subject)) return false;
  const value = literalIn(subject);
  const passes =
    EQUALS.test(name) && args.every(isLiteral)
      ? Object.is(value, args[0] && literalIn(args[0]))
      : PASSES[name]?.(value);
  return passes === undefined ? args.every(isLiteral) : passes === modifiers.includes('not');
}

/** Whether the assertion expects no value, as `toBeUndefined()` and `toBe(null)` do. */
export function assertsAbsence(written: WrittenAssertion): boolean {
  const phrase = phraseOf(written);
  const [expected] = written.args;
  return (
    ABSENT.test(phrase) ||
    (EQUALS.test(phrase) && expected && isLiteral(expected) && !literalIn(expected))
  );
}

function isLiteral(node: Node): boolean {
  if (node.type === 'TemplateLiteral') return Object(node.expressions).length === 0;
  return /^(?:String|Numeric|Boolean|Null)Literal$/.test(node.type) || node.name === 'undefined';
}

function literalIn(node: Node): unknown {
  if (node.type === 'TemplateLiteral') return Object(node.quasis)[0].value.cooked;
  return node.type === 'NullLiteral' ? null : node.value;
}
