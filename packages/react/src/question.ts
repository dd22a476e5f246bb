import { checkMatchOptions, type MatchOptions, optionsFor, type Question } from '@tellwhy/tree';
import { elementAdapter, elementAdapterFor, elementsIn, fragmentOf } from './elements.ts';
import { setsHtml } from './inner-html.ts';
import { adapterFor, type FiberOrElement } from './subjects.ts';
import { identityOf } from './types.ts';

/** Builds the comparison of a tree with a pattern, which is JSX, a text or a matcher for a text. */
export function questionOf(
  actual: FiberOrElement,
  pattern: unknown,
  given: MatchOptions,
  findTargetAttrib?: string,
): Question {
  checkMatchOptions(given);
  const expected = fragmentOf(pattern);
  const keepsTextsApart = given.exactly === true;
  const elements = elementsIn(expected);
  // A pattern that has `dangerouslySetInnerHTML` itself cannot also list the children that it
  // produces.
  const listsNoHtml =
    (given.exactly || given.allChildren) && elements.some(({ props }) => setsHtml(props));
  const lens = {
    keepsTextsApart,
    named: new Set(elements.map(({ type }) => identityOf(type))),
    opensHtml: !listsNoHtml,
    seesThroughTexts: !given.exactly && !given.allWrappers,
  };
  // An empty pattern means that nothing may be rendered.
  const allChildren = given.allChildren || isEmpty(pattern);
  const options = optionsFor(
    { ...given, allChildren },
    adapterFor(lens),
    elementAdapterFor({ keepsTextsApart }),
  );
  return { actual, expected, options: { ...options, findTargetAttrib } };
}

export function isEmpty(pattern: unknown): boolean {
  return elementAdapter.getChildren(fragmentOf(pattern)).length === 0;
}
