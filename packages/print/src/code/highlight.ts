import { attempt } from '@tellwhy/equality/runtime';
import { type Token, token } from '../output/token.ts';
import { describeType } from '../values/names.ts';
import { ELEMENTS, type Element, type Span } from './elements.ts';
import { lexicalSpans } from './lexical-spans.ts';
import { syntaxSpans } from './syntax-spans.ts';
import { parseCode } from './syntax-tree.ts';

type Paint = (text: string) => string;

/** A function for each kind of element whose colour is to change. */
export type ColorScheme = {
  readonly [E in Element | 'number' | 'property' as `${E}Color`]?: Paint;
};

/** The wider kind whose colour an element takes, when the scheme has none for the element itself. */
const WIDER: Partial<Record<Element, Element | 'number' | 'property'>> = {
  numericLiteral: 'number',
  expressionWithTypeArguments: 'class',
  methodSignature: 'function',
  getAccessor: 'property',
  propertyAssignment: 'property',
  propertyAccessExpression: 'property',
};

/** Longer code is coloured by its tokens alone, as a tree of it takes too much memory. */
const MAX_PARSED = 1_000_000;

/**
 * Adds ANSI colours to JavaScript, TypeScript or JSX. Without the colours, the result is exactly
 * `code`.
 *
 * @example
 * highlightCode('const a = 1;', { keywordColor: (text) => `\x1b[1m${text}\x1b[22m` });
 */
export function highlightCode(code: string, scheme: ColorScheme = {}): string {
  if (typeof code !== 'string')
    throw new TypeError(`highlightCode() takes a string. It was given ${describeType(code)}.`);
  for (const [name, paint] of Object.entries(scheme)) {
    if (paint !== undefined && typeof paint !== 'function')
      throw new TypeError(`The scheme's ${name} must be a function.`);
  }
  const painted = piecesOf(code).map(([text, element]) =>
    // Each line is painted by itself, so that the result can be cut into lines.
    element === undefined
      ? text
      : text.replace(/[^\r\n]+/g, (line) => paintOf(element, scheme)(line)),
  );
  return painted.join('');
}

/** Like `highlightCode`, but it returns tokens. */
export function codeTokens(code: string): Token[] {
  return piecesOf(code).map(([text, element]) =>
    token(text, element === undefined ? 'plain' : ELEMENTS[element].style),
  );
}

function paintOf(element: Element, scheme: ColorScheme): Paint {
  const own = scheme[`${element}Color`] ?? scheme[`${WIDER[element] ?? element}Color`];
  return own ?? ((text) => `\u001b[38;5;${ELEMENTS[element].colour}m${text}\u001b[39m`);
}

/**
 * Cuts the code into pieces by its spans. The pieces are slices of the code, so a wrong span cannot
 * change the text.
 */
function piecesOf(code: string): [text: string, element?: Element][] {
  const pieces: [string, Element?][] = [];
  let at = 0;
  for (const { start, end, element } of spansOf(code)) {
    if (start < at) continue;
    pieces.push([code.slice(at, start)], [code.slice(start, end), element]);
    at = end;
  }
  return [...pieces, [code.slice(at)]];
}

function spansOf(code: string): Span[] {
  const tree = code.length > MAX_PARSED ? undefined : parseCode(code);
  // Either can run out of stack on generated code.
  return (tree && attempt(() => syntaxSpans(tree))) ?? attempt(() => lexicalSpans(code)) ?? [];
}
