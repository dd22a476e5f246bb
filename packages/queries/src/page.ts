/** The parts of the DOM that are used here. */
export interface PageNode {
  readonly nodeType: number;
  readonly nodeValue: string | null;
  readonly firstChild: PageNode | null;
  readonly nextSibling: PageNode | null;
}

export interface Element extends PageNode {
  readonly localName: string;
  readonly parentElement: Element | null;
  readonly ownerDocument: {
    readonly defaultView: {
      getComputedStyle(element: Element): { display: string; visibility: string };
    } | null;
  };
  readonly value?: unknown;
  readonly selectedOptions?: Iterable<{ readonly text: string }>;
  getAttribute(name: string): string | null;
  contains(other: Element): boolean;
}

/** An element with its texts, which are read once, because a DOM in Node is slow. */
export interface Entry {
  readonly element: Element;
  readonly tag: string;
  /** The text right inside it, which is what `ByText` matches. */
  readonly ownText: string;
  /** The start of all the text inside it. */
  readonly text: string;
  /** Whether `text` comes from more than one element. */
  readonly isSplit: boolean;
}

const [ELEMENT, TEXT] = [1, 3];
const LONGEST = 500;
const UNSEEN = /^(?:script|style|template)$/;

/** All elements below `body` in the order of the page, after the body itself. */
export function readPage(body: Element): Entry[] {
  const entries: Entry[] = [];
  const read = (element: Element): string => {
    const tag = element.localName;
    if (UNSEEN.test(tag)) return '';
    // The entry's index is reserved now, and filled when the children have been read.
    const index = entries.length++;
    let [own, all, sources] = ['', '', 0];
    for (let node = element.firstChild; node !== null; node = node.nextSibling) {
      const { nodeType } = node;
      const text =
        nodeType === TEXT
          ? (node.nodeValue ?? '')
          : nodeType === ELEMENT
            ? read(node as Element)
            : '';
      if (nodeType === TEXT) own += text;
      else if (text.trim() !== '') sources++;
      if (all.length < LONGEST) all += text.replace(/\s+/g, ' ').slice(0, LONGEST);
    }
    const ownText = tidy(own);
    const isSplit = sources + Number(ownText !== '') > 1;
    entries[index] = { element, tag, ownText, text: tidy(all), isSplit };
    return all;
  };
  read(body);
  return entries;
}

/** Normalises white space, as Testing Library does before it compares. */
export function tidy(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}

/** Whether `ByRole` passes over the element. Styles are slow to compute, so ask only of those that are shown. */
export function isHidden(element: Element): boolean {
  const styleOf = (one: Element): { display?: string; visibility?: string } =>
    element.ownerDocument.defaultView?.getComputedStyle(one) ?? {};
  for (let at: Element | null = element; at !== null; at = at.parentElement) {
    if (at.getAttribute('hidden') !== null || at.getAttribute('aria-hidden') === 'true')
      return true;
    if (styleOf(at).display === 'none') return true;
  }
  return styleOf(element).visibility === 'hidden';
}
