import { likenessTo, NEAR } from './likeness.ts';
import { type Entry, tidy } from './page.ts';
import type { Kind, Query } from './query.ts';
import { Names, roleOf } from './roles.ts';

/** Something on the page that the query might have been meant to find. */
export interface Candidate {
  readonly entry: Entry;
  readonly text: string;
  readonly role?: string;
  /** The text is that of several elements together, which `ByText` does not match. */
  readonly isSplit?: boolean;
  readonly likeness?: number;
}

const MOST = 3;
/** Those that are this much further off than the best would only distract from it. */
const SPREAD = 0.12;

const ATTRIBUTES: Partial<Record<Kind, string>> = {
  PlaceholderText: 'placeholder',
  AltText: 'alt',
  Title: 'title',
  TestId: 'data-testid',
};

/** All that a query of this kind could match, whatever it seeks. */
export function candidatesFor(query: Query, page: readonly Entry[]): Candidate[] {
  const { kind } = query;
  if (kind === 'Text') {
    return page.flatMap((entry) => [
      ...(entry.ownText ? [{ entry, text: entry.ownText }] : []),
      ...(entry.isSplit && entry !== page[0] ? [{ entry, text: entry.text, isSplit: true }] : []),
    ]);
  }
  const names = new Names(kind === 'Role' || kind === 'LabelText' ? page : []);
  const attribute = query.testIdAttribute ?? ATTRIBUTES[kind];
  return page.flatMap((entry): Candidate[] => {
    if (kind === 'Role') {
      const role = roleOf(entry);
      return role === undefined ? [] : [{ entry, role, text: names.nameOf(entry, role) }];
    }
    let text: string;
    if (attribute !== undefined) text = tidy(entry.element.getAttribute(attribute) ?? '');
    else text = kind === 'LabelText' ? names.labelOf(entry) : displayValueOf(entry);
    return text ? [{ entry, text }] : [];
  });
}

/** The few that are near, the nearest first. Each text is given once. */
export function nearestOf(candidates: readonly Candidate[], { sought, role }: Query): Candidate[] {
  if (sought === undefined) return [];
  const likenessOf = likenessTo(sought);
  // Of two that are as near, the one with the right role or an unbroken text comes first.
  const rank = (one: Candidate & { likeness: number }): number =>
    one.likeness - (one.role === role ? 0 : 0.05) - (one.isSplit ? 0.005 : 0);
  const near = candidates
    .flatMap((candidate) => {
      const likeness = likenessOf(candidate.text);
      return likeness < NEAR ? [] : [{ ...candidate, likeness }];
    })
    .sort((one, other) => rank(other) - rank(one));
  const chosen: Candidate[] = [];
  for (const candidate of near) {
    if (chosen.length === MOST || rank(candidate) < rank(near[0]) - SPREAD) break;
    const { element } = candidate.entry;
    const repeats = ({ entry, text, role }: Candidate): boolean =>
      (text === candidate.text && role === candidate.role) ||
      element.contains(entry.element) ||
      entry.element.contains(element);
    if (!chosen.some(repeats)) chosen.push(candidate);
  }
  return chosen;
}

function displayValueOf({ element, tag }: Entry): string {
  if (tag === 'select')
    return Array.from(element.selectedOptions ?? [], ({ text }) => text).join(', ');
  const isShown = !/^(?:password|hidden|checkbox|radio)$/.test(element.getAttribute('type') ?? '');
  return (tag === 'input' || tag === 'textarea') && isShown ? tidy(String(element.value)) : '';
}
