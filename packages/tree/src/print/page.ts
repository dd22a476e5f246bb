import { clip, count, joinTokens, type Limits, sizeOf, type Token, token } from '@tellwhy/print';
import type { TreeNode } from '../nodes.ts';
import { closingTag, folded, onOneLine, openingTag } from './tags.ts';

/** Lines of markup, with a limit on their total size. */
export class Page {
  readonly limits: Limits;
  readonly #lines: Token[][] = [];
  readonly #room: number;
  #size = 0;

  /** `share` is the fraction of a message's size limit that the page may use. */
  constructor(limits: Limits, share: number) {
    this.limits = limits;
    this.#room = limits.bytes * share;
  }

  get isFull(): boolean {
    return this.#size > this.#room;
  }

  get lines(): readonly Token[][] {
    return this.#lines;
  }

  get tokens(): readonly Token[] {
    return clip(joinTokens(this.#lines, '\n'), this.limits.bytes);
  }

  add(depth: number, ...parts: (Token | readonly Token[])[]): void {
    const line = [token('  '.repeat(depth)), ...parts.flat()];
    this.#lines.push(line);
    this.#size += sizeOf(line);
  }

  addFold(depth: number, nodes: number, noun: string): void {
    this.add(depth, token(`… ${count(nodes, noun)}`, 'muted'));
  }

  addTree(depth: number, node: TreeNode): void {
    const { limits } = this;
    const line =
      this.isFull || depth > 3 * limits.depth ? folded(node, limits) : onOneLine(node, limits);
    if (line !== undefined) {
      this.add(depth, line);
      return;
    }
    this.add(depth, openingTag(node, limits));
    for (const [index, child] of node.children.entries()) {
      if (index > 0 && (this.isFull || index === 2 * limits.items)) {
        this.addFold(depth + 1, node.children.length - index, 'more node');
        break;
      }
      this.addTree(depth + 1, child);
    }
    this.add(depth, closingTag(node, limits));
  }
}
