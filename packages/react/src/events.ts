import { type Fields, isObject, prototypeOf } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { tidyName } from '@tellwhy/print';
import { isStandard } from './event-names.ts';
import { type Element, nameOf } from './types.ts';

/** The properties of an event. Those in `target` are first set on the element. */
export interface EventInit {
  readonly target?: Record<string, unknown>;
  readonly [property: string]: unknown;
}

/** The events that React listens to under another name than that of its prop. */
const NATIVE_EVENTS: Record<string, string[] | undefined> = {
  doubleclick: ['dblclick'],
  focus: ['focus', 'focusin'],
  blur: ['blur', 'focusout'],
  mouseenter: ['mouseover', 'mouseenter'],
  mouseleave: ['mouseout', 'mouseleave'],
  pointerenter: ['pointerover', 'pointerenter'],
  pointerleave: ['pointerout', 'pointerleave'],
};

const CLASSES: [types: RegExp, ...classes: string[]][] = [
  [/^key/, 'KeyboardEvent'],
  [/pointer/, 'PointerEvent', 'MouseEvent'],
  [/^wheel/, 'WheelEvent'],
  [/^mouse|click$|^contextmenu$|^drag|^drop$/, 'MouseEvent'],
  [/^focus|^blur$/, 'FocusEvent'],
  [/input$/, 'InputEvent'],
  [/^composition/, 'CompositionEvent'],
];

const NOT_BUBBLING =
  /^(?:focus|blur|load|error|scroll|invalid|toggle|(?:mouse|pointer)(?:enter|leave))$/;

export function dispatch(node: Loose, type: string, { target = {}, ...init }: EventInit): void {
  // React detects a change of a checkbox through its click, which is also what changes it.
  const isToggle = type.toLowerCase() === 'change' && ['checkbox', 'radio'].includes(node.type);
  for (const [key, value] of Object.entries(target)) {
    if (!(isToggle && key === 'checked')) setNatively(node, key, value);
  }
  if (isToggle && target.checked === node.checked) return;
  const spelt = isStandard(type, node) ? type.toLowerCase() : type;
  const name = isToggle ? 'click' : spelt;
  for (const native of (Object.hasOwn(NATIVE_EVENTS, name) && NATIVE_EVENTS[name]) || [name])
    node.dispatchEvent(eventFor(node.ownerDocument.defaultView, native, init));
  if (name === 'select') changeSelection(node);
}

/** React listens for a selection on the document, and looks for it in the focused element. */
function changeSelection(node: Loose): void {
  const { ownerDocument } = node;
  node.focus?.();
  ownerDocument.dispatchEvent(eventFor(ownerDocument.defaultView, 'selectionchange', {}));
}

/**
 * Sets a property through the prototype's setter. React wraps the element's own setter, and ignores
 * a change made through it.
 */
function setNatively(node: Fields, key: string, value: unknown): void {
  let owner = prototypeOf(node);
  while (owner !== null && !Object.hasOwn(owner, key)) owner = prototypeOf(owner);
  const set = owner === null ? undefined : Object.getOwnPropertyDescriptor(owner, key)?.set;
  // The setter of `files` only accepts a FileList, which a script cannot create.
  if (set !== undefined && key !== 'files') set.call(node, value);
  else Object.defineProperty(node, key, { value, configurable: true, writable: true });
}

function eventFor(window: Loose, type: string, init: Fields): unknown {
  const [, ...names] = CLASSES.find(([types]) => types.test(type)) ?? [];
  const Class = window[names.find((name) => String(name) in window) ?? 'Event'];
  // React drops a key press that has no character.
  const charCode = init.key === 'Enter' ? 13 : String(init.key).codePointAt(0);
  const all = {
    bubbles: !NOT_BUBBLING.test(type),
    cancelable: true,
    composed: true,
    ...(type === 'keypress' && { charCode }),
    ...init,
  };
  const event = new Class(type, all);
  for (const [key, value] of Object.entries(all))
    if (event[key] !== value) Object.defineProperty(event, key, { value });
  return event;
}

/** Calls the handler among the props of an element that was not rendered. */
export function callHandler(
  { type: kind, props }: Element & { props: Fields },
  type: string,
  init: unknown,
): void {
  const wanted = `on${type}`.toLowerCase().replace(/^ondblclick$/, 'ondoubleclick');
  const handlers = Object.keys(props).filter(
    (key) => /^on[A-Z]/.test(key) && typeof props[key] === 'function',
  );
  const name = handlers.find((key) => key.toLowerCase() === wanted);
  if (name === undefined) {
    const others = handlers.length === 0 ? 'none' : handlers.map((key) => tidyName(key)).join(', ');
    throw new Error(
      `<${tidyName(nameOf(kind))}> has no handler for "${tidyName(type)}". Its handlers: ${others}.`,
    );
  }
  const isHost = typeof kind === 'string';
  // A disabled element gets no mouse events, as in a browser.
  if (isHost && props.disabled && /click|mouse/.test(wanted)) return;
  const handler: Loose = props[name];
  // A component may call its handlers with any value, and not only with an event.
  const isEvent = isHost || init === undefined || (isObject(init) && 'target' in init);
  handler(isEvent ? eventLike(type, props, Object(init)) : init);
}

function eventLike(type: string, { name, value, checked }: Fields, init: EventInit): object {
  const target = { name, value, checked, ...init.target };
  const event = {
    type: type.toLowerCase(),
    defaultPrevented: false,
    preventDefault(): void {
      event.defaultPrevented = true;
    },
    stopPropagation(): void {},
    currentTarget: target,
  };
  return Object.assign(event, init, { target });
}
