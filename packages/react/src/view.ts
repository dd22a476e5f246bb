import { isObject } from '@tellwhy/equality/values';
import { describeCall, type Entry } from '@tellwhy/expect';
import type { Loose } from '@tellwhy/mock';
import { describeType, token } from '@tellwhy/print';
import { type MatchOptions, search } from '@tellwhy/tree';
import { elementAdapter, isFragment } from './elements.ts';
import { checkEventName } from './event-names.ts';
import { callHandler, dispatch, type EventInit } from './events.ts';
import { type Fiber, hasHandler, hostsOf } from './fibers.ts';
import { errorsOfHandlers } from './handler-errors.ts';
import { questionOf } from './question.ts';
import { runtimeFor } from './runtime.ts';
import {
  contentOf,
  type FiberOrElement,
  isFiber,
  nodeInHtml,
  VIEWED,
  type Viewed,
} from './subjects.ts';
import { type Element, isElement } from './types.ts';

/** A mounted root, with the operations that its views need. */
export interface Mount {
  readonly container: unknown;
  render(element: unknown): void;
  unmount(): void;
}

/** Something that was rendered, or one part of it. It follows later renders. */
export class View implements Viewed {
  readonly [VIEWED]: () => FiberOrElement;
  readonly #mount: Mount | undefined;

  /** @internal */
  constructor(read: () => FiberOrElement, mount?: Mount) {
    this[VIEWED] = read;
    this.#mount = mount;
  }

  /** The DOM element that it was rendered into. */
  get container(): Loose {
    return this.#mount?.container;
  }

  /** Its first DOM element. A shallow view has none. */
  get node(): Loose {
    return nodeOf(this[VIEWED]());
  }

  /**
   * The view of the first part that fits `pattern`, or of the element in it with `queryTarget`.
   *
   * @example
   * expect(view.find(<li id="tea" />)).toContainRendered('green');
   */
  find(pattern: unknown, options?: MatchOptions): View {
    return this.viewOf(this.#locate('find', pattern, 'queryTarget', this.find, options));
  }

  /**
   * Fires an event at the first part that fits `pattern`, or at the element in it with `eventTarget`.
   *
   * @example
   * view.fire('change', <input name="tea" />, { target: { value: 'green' } });
   */
  fire(type: string, pattern?: unknown, eventInit?: EventInit | string | number | boolean): this {
    if (typeof type !== 'string' || type === '')
      throw new TypeError(
        `fire() takes the type of an event first. It was given ${describeType(type)}.`,
      );
    const isInit = eventInit === undefined && isObject(pattern) && !isElement(pattern);
    const target =
      pattern === undefined || isInit
        ? this[VIEWED]()
        : this.#locate('fire', pattern, 'eventTarget', this.fire);
    const init = isInit ? pattern : eventInit;
    const { act, React } = runtimeFor('fire');
    const window: unknown = Reflect.get(globalThis, 'window');
    // The error is thrown after `act`, which would otherwise leave the renders unfinished.
    let thrown: unknown[] = [];
    act(() => {
      thrown = errorsOfHandlers(window, React.version, () => fireAt(target, type, init));
    });
    if (thrown.length > 0) throw thrown[0];
    return this;
  }

  /** Renders another element instead of the first. State is kept, as React keeps it. */
  rerender(element: unknown): this {
    this.#ownMount('rerender').render(element);
    return this;
  }

  unmount(): void {
    this.#ownMount('unmount').unmount();
  }

  /** @internal The view of a part that a search has found. */
  viewOf(part: FiberOrElement): View {
    return new View(() => contentOf(part), this.#mount);
  }

  #ownMount(method: string): Mount {
    if (this.#mount !== undefined) return this.#mount;
    throw new Error(`${method}() works only on what render() or shallow() has rendered.`);
  }

  #locate(
    method: string,
    pattern: unknown,
    findTargetAttrib: string,
    entry: Entry,
    options: MatchOptions = {},
  ): FiberOrElement {
    if (!isElement(pattern))
      throw new TypeError(
        `${method}() takes a JSX element as its pattern. It was given ${describeType(pattern)}.`,
      );
    const finding = search(questionOf(this[VIEWED](), pattern, options, findTargetAttrib));
    if (finding instanceof Promise)
      throw new TypeError(`${method}() cannot wait for a matcher in its pattern.`);
    // The pattern is an element, and so is its match.
    if (finding.holds) return finding.target as FiberOrElement;
    throw describeCall(entry, [
      token(`${method}() found nothing that fits its pattern.\n\n`),
      ...finding.explain(),
    ]);
  }
}

function firstHostOf(fiber: Fiber): Fiber | undefined {
  return hostsOf(fiber).find((host) => typeof host !== 'string');
}

function nodeOf(part: FiberOrElement): Loose {
  return isFiber(part) ? firstHostOf(part)?.stateNode : nodeInHtml(part);
}

function fireAt(target: FiberOrElement, type: string, init: unknown): void {
  const node = nodeOf(target);
  if (typeof node?.dispatchEvent === 'function') {
    const isCustom = isObject(init) && 'detail' in init;
    if (!isCustom) checkEventName(type, node, (prop) => hasHandler(node, prop));
    dispatch(node, type, Object(init));
    return;
  }
  const host = isFiber(target) ? firstHostOf(target) : undefined;
  const element = isFiber(target) ? undefined : firstElementOf(target);
  // react-test-renderer has no DOM.
  if (host !== undefined)
    callHandler({ type: host.elementType, props: host.memoizedProps }, type, init);
  else if (element !== undefined)
    callHandler({ type: element.type, props: Object(element.props) }, type, init);
  else throw new Error('fire() has no element to fire at: nothing was rendered there.');
}

function firstElementOf(element: Element): Element | undefined {
  return isFragment(element) ? elementAdapter.getChildren(element).find(isElement) : element;
}
