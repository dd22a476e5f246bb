import { type ExpectationResult, type MatcherContext, misuse, ownMatchers } from '@tellwhy/expect';
import { resultOf } from '../assertions/matcher.ts';
import {
  checkMatchOptions,
  type MatchOptions,
  match,
  optionsFor,
  type Question,
  search,
} from '../assertions/question.ts';
import { matchSnapshot } from '../assertions/snapshot.ts';
import { domAdapter, exactDomAdapter } from './adapter.ts';
import { type DomNode, isMarkupNode } from './nodes.ts';
import { parseMarkup } from './parse.ts';

declare global {
  namespace jest {
    // biome-ignore lint/complexity/noBannedTypes: the default must be the one of `@types/jest`.
    interface Matchers<R, T = {}> {
      /** Passes when the node fits the markup. It needs `expect.extend(domMatchers)`. */
      toMatchMarkup(html: string, options?: MatchOptions): R;
      /** Passes when the node, or one inside it, fits the markup. */
      toContainMarkup(html: string, options?: MatchOptions): R;
      /** Passes when the node has the structure of its stored snapshot. */
      toMatchMarkupSnapshot(hint?: string): R;
    }
  }
}

function nodeOf(context: MatcherContext, name: string, received: unknown): DomNode {
  if (isMarkupNode(received)) return received;
  throw misuse(context, name, 'received', 'be a DOM element, text, document or fragment', received);
}

function questionOf(
  context: MatcherContext,
  name: string,
  received: unknown,
  html: unknown,
  options: MatchOptions,
): Question {
  const actual = nodeOf(context, name, received);
  checkMatchOptions(options);
  const adapter = options.exactly ? exactDomAdapter : domAdapter;
  const expected = typeof html === 'string' ? parseMarkup(html, actual) : undefined;
  // An empty pattern would match any node.
  if (expected === undefined || adapter.getChildren(expected).length === 0)
    throw misuse(context, name, 'expected', 'be a string with an element or a text', html);
  return { actual, expected, options: optionsFor(options, adapter) };
}

/**
 * Matchers for DOM nodes.
 *
 * @example
 * expect.extend(domMatchers);
 * expect(form).toContainMarkup('<button class="wide">Save</button>');
 */
export const domMatchers = ownMatchers({
  toMatchMarkup(
    this: MatcherContext,
    received: unknown,
    html: string,
    options: MatchOptions = {},
  ): ExpectationResult {
    return resultOf(
      this,
      'toMatchMarkup',
      match(questionOf(this, 'toMatchMarkup', received, html, options)),
    );
  },

  toContainMarkup(
    this: MatcherContext,
    received: unknown,
    html: string,
    options: MatchOptions = {},
  ): ExpectationResult {
    return resultOf(
      this,
      'toContainMarkup',
      search(questionOf(this, 'toContainMarkup', received, html, options)),
    );
  },

  toMatchMarkupSnapshot(this: MatcherContext, received: unknown, hint?: string): ExpectationResult {
    return matchSnapshot(
      this,
      'toMatchMarkupSnapshot',
      nodeOf(this, 'toMatchMarkupSnapshot', received),
      domAdapter,
      hint,
    );
  },
});
