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
 * JavaScript, TypeScript or JSX with ANSI colours. Without them, it is exactly `code` again.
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
    // Line by line, so that the result can be cut into lines.
    element === undefined
      ? text
      : text.replace(/[^\r\n]+/g, (line) => paintOf(element, scheme)(line)),
  );
  return painted.join('');
}

/** The same as tokens. */
export function codeTokens(code: string): Token[] {
  return piecesOf(code).map(([text, element]) =>
    token(text, element === undefined ? 'plain' : ELEMENTS[element].style),
  );
}

function paintOf(element: Element, scheme: ColorScheme): Paint {
  const own = scheme[`${element}Color`] ?? scheme[`${WIDER[element] ?? element}Color`];
  return own ?? ((text) => `\u001b[38;5;${ELEMENTS[element].colour}m${text}\u001b[39m`);
}

/** Cuts the code up. The pieces come from the code itself, so no fault in a span can change it. */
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
