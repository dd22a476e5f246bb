import type { Loose } from '@tellwhy/mock';
import type { DomNode } from './nodes.ts';

const SVG = 'http://www.w3.org/2000/svg';

/**
 * Markup as a fragment, parsed as it would be beside `subject`. It goes into a document with no
 * window, in which no script runs, nothing is fetched and no custom element is made.
 */
export function parseMarkup(html: string, subject: DomNode): DomNode {
  const { implementation }: Loose = Reflect.get(subject, 'ownerDocument') ?? subject;
  const inert = implementation.createHTMLDocument('');
  const template = inert.createElement('template');
  const [, first = ''] = /<([a-z][^\s/>]*)/i.exec(html) ?? [];
  const name = first.toLowerCase();
  // A template drops these tags.
  if (name === 'html' || name === 'head' || name === 'body') {
    inert.open();
    inert.write(html);
    inert.close();
    template.content.append(name === 'html' ? inert.documentElement : inert[name]);
  } else if (subject.namespaceURI === SVG && name !== 'svg') {
    const svg = inert.createElementNS(SVG, 'svg');
    svg.innerHTML = html;
    template.content.append(...svg.childNodes);
  } else {
    template.innerHTML = html;
  }
  return template.content;
}
