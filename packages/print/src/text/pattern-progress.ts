import { attempt } from '@tellwhy/equality/runtime';
import type { Span } from './marks.ts';
import type { Term } from './pattern-terms.ts';

// This file finds how much of a pattern matches. The start of a pattern can backtrack for ever even
// though the whole failed at once, so it is never run as a RegExp. Instead, all positions that one
// term can reach are carried to the next, within a budget.

/** How far the terms of a pattern match, one after the other. */
export interface Progress {
  /** How many of them match. */
  readonly terms: number;
  /** The range of the text that those terms match. */
  readonly span: Span;
}

/** Maps each position where the match so far can end to the position where it began. */
type Reach = Map<number, number>;

/** How many characters one search may test. */
const BUDGET = 500_000;
/**
 * Up to this many leading terms are searched for with a native RegExp, which is linear, and fast in
 * a huge text.
 */
const MAX_HEAD = 32;

/**
 * Matches as many terms as it can. Returns undefined if that takes too long, or needs a lookaround
 * or a backreference.
 */
export function progressOf(
  text: string,
  terms: readonly Term[],
  flags: string,
): Progress | undefined {
  return attempt(() => {
    const matching = new Matching(text, flags.replace(/[dgy]/g, ''));
    let [matched, reach] = matching.head(terms, flags.includes('y'));
    for (; matched < terms.length; matched++) {
      const further = matching.repeat(terms[matched], reach);
      if (further.size === 0) break;
      reach = further;
    }
    let span = { start: 0, end: -1 };
    for (const [end, start] of reach)
      if (end - start > span.end - span.start) span = { start, end };
    return { terms: matched, span };
  });
}

class Matching {
  readonly #text: string;
  readonly #flags: string;
  readonly #atoms = new Map<string, RegExp>();
  #budget = BUDGET;

  constructor(text: string, flags: string) {
    this.#text = text;
    this.#flags = flags;
  }

  /** Searches for the leading terms of fixed length. Returns how many of them match, and where. */
  head(terms: readonly Term[], isSticky: boolean): [number, Reach] {
    if (isSticky) return [0, new Map([[0, 0]])];
    const search = (length: number): RegExp =>
      new RegExp(
        terms
          .slice(0, length)
          .map(({ source, min }) => `(?:${source}){${min}}`)
          .join(''),
        `${this.#flags}g`,
      );
    const isFixed = (term: Term | undefined): boolean =>
      (term?.kind === 'character' || term?.kind === 'edge') &&
      term.min === term.max &&
      term.min < 9;
    let length = 0;
    while (length < MAX_HEAD && isFixed(terms[length]) && search(length + 1).test(this.#text))
      length++;

    const reach: Reach = new Map();
    const head = search(length);
    // If the next fixed term matches nowhere, the search ends here, so one position is enough.
    const isFinal = length < MAX_HEAD && isFixed(terms[length]);
    for (let match = head.exec(this.#text); match !== null; match = head.exec(this.#text)) {
      this.#spend();
      reach.set(match.index + match[0].length, match.index);
      if (isFinal) break;
      const isPair = head.unicode && (this.#text.codePointAt(match.index) ?? 0) > 0xffff;
      head.lastIndex = match.index + (isPair ? 2 : 1);
    }
    return [length, reach];
  }

  repeat(term: Term, from: Reach): Reach {
    let latest = from;
    for (let times = 0; times < term.min && latest.size > 0; times++)
      latest = this.#once(term, latest);
    if (term.min === term.max) return latest;
    const reach = new Map(latest);
    for (let times = term.min; times < term.max && latest.size > 0; times++) {
      const next = this.#once(term, latest);
      for (const [end, start] of next) {
        if (reach.has(end)) next.delete(end);
        else reach.set(end, start);
      }
      latest = next;
    }
    return reach;
  }

  #once({ kind, source, alternatives }: Term, from: Reach): Reach {
    if (kind === 'opaque') throw new RangeError('The term needs a real engine.');
    const reach: Reach = new Map();
    this.#spend(from.size);
    if (kind === 'group') {
      for (const terms of alternatives) {
        const ends = terms.reduce((at, term) => (at.size > 0 ? this.repeat(term, at) : at), from);
        for (const [end, start] of ends) reach.set(end, start);
      }
      return reach;
    }
    const atom = this.#atoms.get(source) ?? new RegExp(source, `${this.#flags}y`);
    this.#atoms.set(source, atom);
    for (const [end, start] of from) {
      atom.lastIndex = end;
      if (atom.test(this.#text)) reach.set(atom.lastIndex, start);
    }
    return reach;
  }

  #spend(tests = 1): void {
    this.#budget -= tests;
    if (this.#budget < 0) throw new RangeError('The budget is spent.');
  }
}
