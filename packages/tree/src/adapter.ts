import type { Tester } from '@tellwhy/equality';
import type { Loose } from '@tellwhy/mock';

/** Reads the elements of one kind of tree. Anything that is not an object is text. */
export interface TreeAdapter<Element = Loose> {
  /** An empty name makes a fragment: at the root, it stands for its children. */
  getName(element: Element): string;
  getAttributes(element: Element): Record<string, unknown>;
  getChildren(element: Element): readonly unknown[];
  /** Classes can be compared as sets only where both sides have the same name here. */
  readonly classAttributeName?: string;
  /**
   * Tells elements of the same name apart, such as two components. It is used only if both adapters
   * have it.
   */
  getIdentity?(element: Element): unknown;
  /**
   * True for an element that is not content by itself. If wrappers are ignored, an empty one is
   * ignored too.
   */
  isTransparent?(element: Element): boolean;
  /** Equality testers for the values of attributes. */
  readonly testers?: readonly Tester[];
}

/** Joins neighbouring texts, and drops empty ones. */
export function joinTexts(children: readonly unknown[]): unknown[] {
  const joined: unknown[] = [];
  for (const child of children) {
    const last = joined.at(-1);
    if (typeof child === 'string' && typeof last === 'string')
      joined[joined.length - 1] = last + child;
    else if (child !== '') joined.push(child);
  }
  return joined;
}
