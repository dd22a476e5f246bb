import { type Limits, restyle, type Token, textOf, token } from '@tellwhy/print';
import type { Pair, TreeEdit, Wrapper } from '../compare/edits.ts';
import { isFragment, type TreeNode } from '../nodes.ts';
import { type Note, noteOnAttribute, noteOnValue, says } from './notes.ts';
import { Page } from './page.ts';
import {
  attributesOf,
  closingTag,
  folded,
  openingTag,
  printAttribute,
  printName,
  printText,
} from './tags.ts';

/** How many unchanged siblings stay on each side of a change. */
const CONTEXT = 2;

/** Of a longer run of elements that only lead to a change, the first and the last few are shown. */
const MAX_CHAIN = 10;

/** The actual tree, with a comment at each difference. What matches is folded. */
export function diffTokens(edits: readonly TreeEdit[], limits: Limits): readonly Token[] {
  const drawing = new Drawing(limits, 0.6);
  drawing.addEdits(0, edits);
  return drawing.tokens;
}

class Drawing extends Page {
  addEdits(depth: number, all: readonly TreeEdit[]): void {
    const edits = all.filter((edit) => edit.type !== 'missing' || edit.weight > 0);
    const first = edits.findIndex(isChange);
    // A short list is shown whole, so that a reader sees what stands near a missing node.
    const reach = edits.length <= 4 * CONTEXT || first === -1 ? 4 * CONTEXT : CONTEXT;
    const isShown = (index: number): boolean =>
      index === first ||
      (!this.isFull &&
        (first === -1
          ? index < reach
          : edits.slice(Math.max(index - reach, 0), index + reach + 1).some(isChange)));
    let next = 0;
    const foldUpTo = (end: number): void => {
      const changes = edits.slice(next, end).filter(isChange).length;
      if (changes > 0) this.addFold(depth, changes, 'more difference');
      else if (next < end) this.addFold(depth, end - next, 'more node');
    };
    for (const [index, edit] of edits.entries()) {
      if (!isShown(index)) continue;
      foldUpTo(index);
      next = index + 1;
      this.#addEdit(depth, edit);
    }
    foldUpTo(edits.length);
  }

  #addEdit(depth: number, edit: TreeEdit): void {
    const { limits } = this;
    if ('node' in edit) {
      if (edit.type === 'missing') this.#addNoted(depth, [], this.#noteWith('missing ', edit.node));
      else if (edit.weight > 0)
        this.#addNoted(depth, restyle(folded(edit.node, limits), 'received'), [
          [says('should be removed')],
        ]);
      else this.add(depth, restyle(folded(edit.node, limits), 'muted'));
    } else if (edit.weight === 0) {
      const line = folded(edit.actual, limits);
      this.add(depth, edit.type === 'wrapper' ? restyle(line, 'muted') : line);
    } else if (
      edit.type === 'pair' &&
      (edit.actual.name === undefined || edit.expected.name === undefined)
    ) {
      this.#addText(depth, edit);
    } else {
      this.#addElement(depth, edit);
    }
  }

  #addText(depth: number, { actual, expected, reason }: Pair): void {
    const { limits } = this;
    const note =
      actual.name === expected.name
        ? noteOnValue(actual.source, expected.source, reason, limits)
        : this.#noteWith('should be ', expected);
    this.#addNoted(
      depth,
      restyle(
        actual.name === undefined ? printText(actual, limits) : folded(actual, limits),
        'received',
      ),
      note,
    );
  }

  #addElement(depth: number, edit: Pair | Wrapper): void {
    const { limits } = this;
    const { actual } = edit;
    const isEmpty = edit.children.length === 0;
    const grey = (tokens: Token[]): Token[] =>
      edit.type === 'wrapper' ? restyle(tokens, edit.ownWeight > 0 ? 'received' : 'muted') : tokens;
    if (edit.type === 'wrapper')
      this.#addNoted(
        depth,
        grey(openingTag(actual, limits)),
        edit.ownWeight > 0 ? [[says('wrapper should be removed')]] : [],
      );
    else this.#addOpening(depth, edit, isEmpty);
    if (isEmpty) return;

    const chain = chainFrom(edit);
    if (depth > 0 && chain.length > MAX_CHAIN) {
      const skipped = chain.length - MAX_CHAIN / 2;
      this.addFold(depth + 1, skipped, 'level');
      this.#addEdit(depth + 1, chain[skipped]);
    } else {
      this.addEdits(depth + 1, edit.children);
    }
    this.add(depth, grey(closingTag(actual, limits)));
  }

  #addOpening(depth: number, pair: Pair, isEmpty: boolean): void {
    const { limits } = this;
    const { actual, expected, faults } = pair;
    const renaming = isRenamed(pair) ? [noteOnName(actual, expected, limits)] : [];
    if (faults.length === 0) {
      this.#addNoted(depth, openingTag(actual, limits, isEmpty ? ' />' : '>'), renaming);
      return;
    }
    this.#addNoted(depth, [token('<'), printName(actual.name, limits)], renaming);
    const left = new Map(faults.slice(0, limits.differences).map((fault) => [fault.name, fault]));
    for (const [index, [name, value]] of attributesOf(actual).entries()) {
      const fault = left.get(name);
      left.delete(name);
      if (fault === undefined && index >= limits.items) continue;
      this.#addNoted(
        depth + 1,
        printAttribute(name, value, limits),
        fault ? noteOnAttribute(fault, pair, limits) : [],
      );
    }
    for (const fault of left.values())
      this.#addNoted(depth + 1, [], noteOnAttribute(fault, pair, limits));
    if (faults.length > limits.differences)
      this.addFold(depth + 1, faults.length - limits.differences, 'more difference');
    this.add(depth, token(isEmpty ? '/>' : '>'));
  }

  #noteWith(lead: string, node: TreeNode): Note {
    const page = new Page(this.limits, 0.1);
    page.addTree(0, node);
    return page.lines.map((line, index) => [
      says(index === 0 ? lead : ' '.repeat(lead.length)),
      ...restyle(line, 'expected'),
    ]);
  }

  #addNoted(depth: number, line: Token[], [first, ...rest]: Note): void {
    const gap = line.length === 0 ? '' : ' ';
    this.add(depth, line, first === undefined ? [] : [says(`${gap}// `), ...first]);
    const margin = ' '.repeat(Math.min(textOf(line).length, 40)) + gap;
    for (const more of rest) this.add(depth, says(`${margin}// `), more);
  }
}

function isChange({ weight }: TreeEdit): boolean {
  return weight > 0;
}

function isRenamed({ actual, expected }: Pair): boolean {
  return actual.kind !== expected.kind && !isFragment(expected);
}

function noteOnName(actual: TreeNode, expected: TreeNode, limits: Limits): Token[] {
  return [
    says(
      `should be ${actual.name === expected.name ? 'another ' : ''}<${printName(expected.name, limits).text}>`,
    ),
  ];
}

/**
 * Follows a difference down from `edit`, through the elements that have no fault of their own and
 * only one changed child.
 */
function chainFrom(edit: Pair | Wrapper): (Pair | Wrapper)[] {
  const chain: (Pair | Wrapper)[] = [];
  for (let at = edit; ; ) {
    const [only, other] = at.children.filter(isChange);
    if (
      only === undefined ||
      other !== undefined ||
      'node' in only ||
      only.weight !== only.children.reduce((sum, { weight }) => sum + weight, 0)
    )
      return chain;
    chain.push(only);
    at = only;
  }
}
