import { type ExpectationResult, type MatcherContext, misuse, ownMatchers } from '@tellwhy/expect';
import { type Token, token } from '@tellwhy/print';
import { type MatchOptions, match, matchSnapshot, resultOf, search } from '@tellwhy/tree';
import { isEmpty, questionOf } from './question.ts';
import { outputOf } from './render.ts';
import { type FiberOrElement, isUnrendered, partOf, snapshotAdapter } from './subjects.ts';
import { isElement } from './types.ts';

declare global {
  namespace React {
    interface Attributes {
      /** In a pattern: the element that the event is fired at. */
      eventTarget?: boolean;
      /** In a pattern: the element that a search returns. */
      queryTarget?: boolean;
    }
  }

  namespace jest {
    // biome-ignore lint/complexity/noBannedTypes: the default must be the one of `@types/jest`.
    interface Matchers<R, T = {}> {
      /** Passes when a shallow render of the element fits the JSX. It needs `expect.extend(reactMatchers)`. */
      toRenderAs(jsx: unknown, options?: MatchOptions): R;
      /** Passes when the view fits the JSX. */
      toHaveRendered(jsx: unknown, options?: MatchOptions): R;
      /** Passes when some part of the view fits the JSX. */
      toContainRendered(jsx: unknown, options?: MatchOptions): R;
      /** Passes when the view has the structure of its stored snapshot. */
      toMatchRenderedSnapshot(hint?: string): R;
    }
  }
}

const UNRENDERED =
  'The received value is JSX, which is compared as it is written. To render it, use toRenderAs, render() or shallow().';

function subjectOf(context: MatcherContext, name: string, received: unknown): FiberOrElement {
  const part = partOf(received);
  if (part !== undefined) return part;
  throw misuse(
    context,
    name,
    'received',
    'be a view, a JSX element, a mounted instance, a test renderer, or a DOM node that React has rendered',
    received,
  );
}

function checkPattern(
  context: MatcherContext,
  name: string,
  jsx: unknown,
  mayBeEmpty: boolean,
): void {
  // `undefined` is more likely a mistake than a way to say that nothing is rendered.
  const isSlip = jsx === undefined || (typeof jsx === 'function' && !('asymmetricMatch' in jsx));
  if (isSlip || (!mayBeEmpty && isEmpty(jsx)))
    throw misuse(context, name, 'expected', 'be JSX or a text', jsx);
}

function adviceOn(received: unknown): Token[] {
  return isUnrendered(received) ? [token(UNRENDERED, 'advice')] : [];
}

/**
 * Matchers for React.
 *
 * @example
 * expect.extend(reactMatchers);
 * expect(<Button />).toRenderAs(<button>Go</button>);
 */
export const reactMatchers = ownMatchers({
  toRenderAs(
    this: MatcherContext,
    received: unknown,
    jsx: unknown,
    options: MatchOptions = {},
  ): ExpectationResult {
    if (!isElement(received))
      throw misuse(this, 'toRenderAs', 'received', 'be a JSX element', received);
    checkPattern(this, 'toRenderAs', jsx, true);
    return resultOf(this, 'toRenderAs', match(questionOf(outputOf(received), jsx, options)));
  },

  toHaveRendered(
    this: MatcherContext,
    received: unknown,
    jsx: unknown,
    options: MatchOptions = {},
  ): ExpectationResult {
    const part = subjectOf(this, 'toHaveRendered', received);
    checkPattern(this, 'toHaveRendered', jsx, true);
    return resultOf(
      this,
      'toHaveRendered',
      match(questionOf(part, jsx, options)),
      adviceOn(received),
    );
  },

  toContainRendered(
    this: MatcherContext,
    received: unknown,
    jsx: unknown,
    options: MatchOptions = {},
  ): ExpectationResult {
    const part = subjectOf(this, 'toContainRendered', received);
    checkPattern(this, 'toContainRendered', jsx, false);
    return resultOf(
      this,
      'toContainRendered',
      search(questionOf(part, jsx, options)),
      adviceOn(received),
    );
  },

  toMatchRenderedSnapshot(
    this: MatcherContext,
    received: unknown,
    hint?: string,
  ): ExpectationResult {
    const name = 'toMatchRenderedSnapshot';
    return matchSnapshot(this, name, subjectOf(this, name, received), snapshotAdapter, hint);
  },
});
