import { jsTokens } from '../libraries.ts';
import type { Element, Span } from './elements.ts';

const BY_TOKEN: Record<string, Element> = {
  StringLiteral: 'string',
  NoSubstitutionTemplate: 'string',
  TemplateHead: 'string',
  TemplateMiddle: 'string',
  TemplateTail: 'string',
  RegularExpressionLiteral: 'regularExpression',
  NumericLiteral: 'numericLiteral',
  SingleLineComment: 'comment',
  MultiLineComment: 'comment',
  HashbangComment: 'comment',
};

const KEYWORDS = new Set(
  `abstract as async await break case catch class const continue debugger declare default delete do else enum export
  extends false finally for from function if implements import in instanceof interface keyof let new null of private
  protected public readonly return satisfies static super switch this throw true try type typeof var void while with
  yield`.split(/\s+/),
);

/** What a name is, going by the word or sign before it. */
const AFTER = new Map<string, Element>([
  ['.', 'propertyAccessExpression'],
  ['?.', 'propertyAccessExpression'],
  ['class', 'class'],
  ['new', 'class'],
  ['extends', 'expressionWithTypeArguments'],
  ['function', 'function'],
  ['interface', 'interface'],
  ['enum', 'enum'],
  ['type', 'type'],
]);

/** The elements of code that does not parse, from its tokens alone. */
export function lexicalSpans(code: string): Span[] {
  const spans: Span[] = [];
  let start = 0;
  let previous = '';
  // With JSX on, the `<` of a type argument would turn the rest of the code into text.
  for (const { type, value } of jsTokens.tokenize(code, { jsx: false })) {
    const end = start + value.length;
    const element =
      type === 'IdentifierName' ? elementOfName(value, previous, code[end]) : BY_TOKEN[type];
    if (element !== undefined) spans.push({ start, end, element });
    if (value.trim() !== '') previous = value;
    start = end;
  }
  return spans;
}

function elementOfName(name: string, previous: string, next: string | undefined): Element {
  if (KEYWORDS.has(name) && !previous.endsWith('.')) return 'keyword';
  return AFTER.get(previous) ?? (next === '(' ? 'function' : 'variable');
}
