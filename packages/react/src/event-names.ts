import type { Loose } from '@tellwhy/mock';
import { closestWord, tidyName } from '@tellwhy/print';

/** The events that React has a prop for, and the native events that it listens to for them. */
const KNOWN =
  `abort animationEnd animationIteration animationStart auxClick beforeInput beforeToggle
  blur cancel canPlay canPlayThrough change click close compositionEnd compositionStart
  compositionUpdate contextMenu copy cut dblClick doubleClick drag dragEnd dragEnter dragExit
  dragLeave dragOver dragStart drop durationChange emptied encrypted ended error focus focusIn
  focusOut fullscreenChange fullscreenError gotPointerCapture input invalid keyDown keyPress keyUp
  load loadedData loadedMetadata loadStart lostPointerCapture mouseDown mouseEnter mouseLeave
  mouseMove mouseOut mouseOver mouseUp paste pause play playing pointerCancel pointerDown
  pointerEnter pointerLeave pointerMove pointerOut pointerOver pointerUp progress rateChange reset
  resize scroll scrollEnd seeked seeking select selectionChange stalled submit suspend textInput
  timeUpdate toggle touchCancel touchEnd touchMove touchStart transitionCancel transitionEnd
  transitionRun transitionStart volumeChange waiting wheel`.split(/\s+/);

function knownAs(type: string): string | undefined {
  return KNOWN.find((known) => known.toLowerCase() === type.toLowerCase());
}

/** True for an event of React or of the DOM, in any letter case. Any other is a custom event. */
export function isStandard(type: string, node: Loose): boolean {
  const property = `on${type.toLowerCase()}`;
  return (
    knownAs(type) !== undefined || property in node || property in node.ownerDocument.defaultView
  );
}

/**
 * Throws for an event name that is probably a mistake: the DOM accepts any name, so a test that
 * nothing was called would pass. `hasHandler` tells whether such a prop is on the element, or on
 * one around it.
 */
export function checkEventName(
  type: string,
  node: Loose,
  hasHandler: (prop: string) => boolean,
): void {
  if (isStandard(type, node)) return;
  const bare = type.replace(/^on/i, '').replace(/Capture$/, '');
  const named = knownAs(bare);
  if (named !== undefined || /^on[A-Z]/.test(type))
    throw refusal(type, 'is the name of a handler', named ?? closestWord(bare, KNOWN));
  const near = closestWord(type, KNOWN);
  if (near === undefined) return;
  if (!mayBeMeant(type, near) || hasHandler(`on${near[0].toUpperCase()}${near.slice(1)}`))
    throw refusal(type, 'is no event that React or the DOM knows', near);
}

/**
 * True for a name that may be a real custom event and no typo, such as `drag-end`, `closed`, or
 * `draw`.
 */
function mayBeMeant(type: string, near: string): boolean {
  const lettersOf = (word: string): string => [...word.toLowerCase()].sort().join('');
  const isOtherWord = type.length === near.length && lettersOf(type) !== lettersOf(near);
  return isOtherWord || /[-_:.]|(?:ed|er|s)$/.test(type);
}

function refusal(type: string, fault: string, meant: string | undefined): TypeError {
  const advice =
    meant === undefined
      ? 'A mounted view takes the type of a DOM event, such as "click".'
      : `Did you mean "${meant}"?`;
  return new TypeError(
    `fire() was given "${tidyName(type)}", which ${fault}. ${advice}\nFor a custom event of this name, give it a detail, as in { detail: null }.`,
  );
}
