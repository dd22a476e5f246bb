import { joinTexts, type TreeAdapter } from '../adapter.ts';
import { childrenOf, type DomNode, isElement, isText } from './nodes.ts';

/** The elements inside which white space is content. */
const VERBATIM = new Set(['pre', 'textarea']);

/** White space as HTML defines it, which does not include the no-break space. */
const SPACE = /[ \t\n\f\r]+/g;

function adapterWith(tidy: (text: string) => string): TreeAdapter<DomNode> {
  return {
    classAttributeName: 'class',
    // Names are compared in lower case, because the parser keeps the case of an SVG name only
    // inside `<svg>`.
    getName: (node) => node.localName?.toLowerCase() ?? '',
    getAttributes: ({ attributes = [] }) =>
      Object.fromEntries(
        Array.from(attributes, ({ name, value }) => [
          name,
          name === 'style' ? tidyStyle(value) : value,
        ]),
      ),
    getChildren(node): unknown[] {
      const nodes = (isText(node) ? [node] : childrenOf(node)).filter(
        (child) => isElement(child) || isText(child),
      );
      const children = joinTexts(nodes.map((child) => (isText(child) ? child.nodeValue : child)));
      const hasSpace = children.some((child) => typeof child === 'string' && tidy(child) !== child);
      if (!hasSpace || isVerbatim(node)) return children;
      return children
        .map((child) => (typeof child === 'string' ? tidy(child) : child))
        .filter((child) => child !== '');
    },
  };
}

function isVerbatim(node: DomNode | null): boolean {
  for (let at = node; at !== null; at = at.parentNode)
    if (VERBATIM.has(at.localName ?? '')) return true;
  return false;
}

/**
 * Normalises a style as the DOM does, from `color:red` to `color: red`. Quoted texts and URLs stay
 * as they are.
 */
function tidyStyle(style: string): string {
  return style
    .replace(/"[^"]*"|'[^']*'|\([^()]*\)|([:;]) */g, (whole, sign) =>
      sign === undefined ? whole : `${sign} `,
    )
    .trim()
    .replace(/;$/, '');
}

/** Reads DOM nodes as a browser shows them: without comments, and with runs of white space as one. */
export const domAdapter: TreeAdapter<DomNode> = adapterWith((text) =>
  text.replace(SPACE, ' ').replace(/^ | $/g, ''),
);

/** Drops only the white space between tags, and that which indents a text. */
export const exactDomAdapter: TreeAdapter<DomNode> = adapterWith((text) =>
  text.replace(SPACE, (space, at: number) => {
    const isAtEdge = at === 0 || at + space.length === text.length;
    return space === text || (isAtEdge && space.includes('\n')) ? '' : space;
  }),
);
