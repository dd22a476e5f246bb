import { attempt } from '@tellwhy/equality/runtime';
import type { Pen, Plugin, Scope, SentenceExpect } from '@tellwhy/sentence';
import {
  type Eventually,
  type MatchOptions,
  match,
  search,
  type TreeAnswer,
  treeTokens,
  whenReady,
} from '@tellwhy/tree';
import { isEmpty, questionOf } from './question.ts';
import { outputOf, render, shallow } from './render.ts';
import { type FiberOrElement, partOf, viewAdapter } from './subjects.ts';
import { isElement } from './types.ts';
import { View } from './view.ts';

/** An event that is not fired until the "on" after it names a target. */
class PendingEvent {
  readonly view: View;
  readonly type: string;
  readonly init: object | undefined;

  constructor(view: View, type: string, init: object | undefined) {
    this.view = view;
    this.type = type;
    this.init = init;
  }
}

const TREE = '<ReactElement|ReactView>';
const STRICTNESS =
  '[with all children] [with all wrappers] [with all classes] [with all attributes]';

function optionsOf({ flags }: Scope): MatchOptions {
  return {
    exactly: flags.exactly,
    allChildren: flags['with all children'],
    allWrappers: flags['with all wrappers'],
    allClasses: flags['with all classes'],
    allAttributes: flags['with all attributes'],
  };
}

function treeOf(subject: unknown): FiberOrElement {
  const part = partOf(subject);
  if (part === undefined)
    throw new TypeError('React has no longer rendered anything into the subject.');
  return part;
}

function viewOf(subject: unknown): View {
  if (isElement(subject)) return shallow(subject);
  return subject instanceof View ? subject : new View(() => treeOf(subject));
}

/**
 * Fails unless the result is what the phrase asks for. Otherwise it calls `next` with the element
 * that was found.
 */
function conclude(
  expect: Scope,
  finding: Eventually<TreeAnswer>,
  next?: (target: FiberOrElement) => unknown,
): unknown {
  return whenReady(finding, ({ holds, target, explain }) => {
    // The target of a pattern that is an element is an element too.
    if (holds !== expect.overload.isNot) return next?.(target as FiberOrElement);
    return expect.fail({
      diff: (output) => Object.assign(output.appendTokens(explain()), { inline: false }),
    });
  });
}

function inspectTree(tree: unknown, _: number, output: Pen): Pen {
  return output.appendTokens(treeTokens(tree, viewAdapter, 0.12));
}

function installInto(expect: SentenceExpect): void {
  const isTree = (value: unknown): boolean => attempt(() => partOf(value) !== undefined) ?? true;
  expect
    .addType({
      name: 'ReactView',
      base: 'object',
      identify: isTree,
      equal: Object.is,
      inspect: inspectTree,
      diff: () => null,
    })
    .addType({ name: 'ReactElement', base: 'object', identify: isElement, inspect: inspectTree })
    .addType({
      name: 'ReactEvent',
      identify: (value) => value instanceof PendingEvent,
      inspect: ({ view }: PendingEvent, depth, output) => inspectTree(view, depth, output),
    });

  expect.addAssertion(
    `<ReactElement> to [exactly] render ${STRICTNESS} as <ReactElement|string|null>`,
    (expect, element, jsx) =>
      conclude(expect, match(questionOf(outputOf(element), jsx, optionsOf(expect)))),
  );
  expect.addAssertion(
    `<ReactElement> to [exactly] deeply render ${STRICTNESS} as <ReactElement|string|null>`,
    (expect, element, jsx) => {
      const view = render(element);
      try {
        return conclude(expect, match(questionOf(treeOf(view), jsx, optionsOf(expect))));
      } finally {
        view.unmount();
      }
    },
  );
  expect.addAssertion('<ReactElement> when [deeply] rendered <assertion?>', (expect, element) =>
    expect.shift(expect.flags.deeply ? render(element) : shallow(element)),
  );
  expect.addAssertion(
    `${TREE} to have [exactly] rendered ${STRICTNESS} <ReactElement|string|null>`,
    (expect, subject, jsx) =>
      conclude(expect, match(questionOf(treeOf(subject), jsx, optionsOf(expect)))),
  );
  expect.addAssertion(
    `${TREE} [not] to contain [exactly] ${STRICTNESS} <ReactElement|string>`,
    (expect, subject, jsx) => {
      if (isEmpty(jsx))
        throw new TypeError(`'${expect.testDescription}' needs a pattern that is not empty.`);
      return conclude(expect, search(questionOf(treeOf(subject), jsx, optionsOf(expect))));
    },
  );
  expect.addAssertion(
    `${TREE} queried for [exactly] ${STRICTNESS} <ReactElement> <assertion?>`,
    (expect, subject, jsx) =>
      conclude(
        expect,
        search(questionOf(treeOf(subject), jsx, optionsOf(expect), 'queryTarget')),
        (target) => expect.shift(isElement(subject) ? target : viewOf(subject).viewOf(target)),
      ),
  );
  installEvents(expect);
}

function installEvents(expect: SentenceExpect): void {
  const patterns = ['', '<object> '].map(
    (init) => `${TREE} [and] with event <string> ${init}<assertion?>`,
  );
  expect.addAssertion(patterns, (expect, subject, type, ...rest) => {
    const init = typeof rest[0] === 'object' ? rest.shift() : undefined;
    const view = viewOf(subject);
    const hasTarget = typeof rest[0] === 'string' && /^on\b/.test(rest[0]);
    return expect.shift(
      hasTarget ? new PendingEvent(view, type, init) : view.fire(type, undefined, init),
    );
  });
  expect.addAssertion(
    `<ReactEvent> on [exactly] ${STRICTNESS} <ReactElement> <assertion?>`,
    (expect, { view, type, init }, jsx) =>
      conclude(
        expect,
        search(questionOf(treeOf(view), jsx, optionsOf(expect), 'eventTarget')),
        (target) => {
          view.viewOf(target).fire(type, undefined, init);
          return expect.shift(view);
        },
      ),
  );
}

/**
 * The sentences for React.
 *
 * @example
 * const expect = sentence.clone().use(reactSentences);
 * expect(<Counter />, 'with event', 'click', 'on', <button />, 'to contain', <b>1</b>);
 */
export const reactSentences: Plugin = { name: 'tellwhy/react', version: '1', installInto };
