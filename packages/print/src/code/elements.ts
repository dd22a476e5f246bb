import type { Style } from '../output/token.ts';

/**
 * The kinds of element that code is highlighted by, each with its style and its 256-colour code.
 */
export const ELEMENTS = {
  keyword: { style: 'keyword', colour: 203 },
  string: { style: 'string', colour: 149 },
  numericLiteral: { style: 'number', colour: 141 },
  regularExpression: { style: 'regexp', colour: 107 },
  comment: { style: 'comment', colour: 244 },
  type: { style: 'type', colour: 179 },
  interface: { style: 'type', colour: 186 },
  enum: { style: 'type', colour: 173 },
  class: { style: 'class', colour: 215 },
  /** What a class extends or implements. */
  expressionWithTypeArguments: { style: 'class', colour: 215 },
  function: { style: 'function', colour: 75 },
  methodSignature: { style: 'function', colour: 75 },
  variable: { style: 'variable', colour: 208 },
  parameter: { style: 'parameter', colour: 166 },
  getAccessor: { style: 'property', colour: 116 },
  /** A key in an object, a class or an interface. */
  propertyAssignment: { style: 'property', colour: 116 },
  propertyAccessExpression: { style: 'property', colour: 116 },
} as const satisfies Record<string, { style: Style; colour: number }>;

export type Element = keyof typeof ELEMENTS;

/** A stretch of code that is one element. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly element: Element;
}
