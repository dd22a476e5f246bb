import { isArray } from '@tellwhy/equality/values';
import { limits } from '@tellwhy/expect';
import { type Format, Output, type Token } from '@tellwhy/print';
import type { TreeAdapter } from '../adapter.ts';
import type { TreeEdit } from '../compare/edits.ts';
import type { ResultOrPromise, TreeDiff, TreeResult } from '../compare/trees.ts';
import { rootsOf, TreeReader } from '../nodes.ts';
import { checkAdapter } from '../options.ts';
import { diffTokens } from './diff.ts';
import { Page } from './page.ts';

/**
 * A tree as markup, within the limit on a message.
 *
 * @example
 * printTree(document.body, { adapter: domAdapter, format: 'ansi' }).toString();
 */
export function printTree(
  tree: unknown,
  options: { adapter: TreeAdapter; format?: Format },
): Output {
  checkAdapter(options?.adapter, 'adapter');
  return new Output(treeTokens(tree, options.adapter, 0.6), options.format);
}

/**
 * The actual tree with a comment at each difference. It takes a result, or its `diff`.
 *
 * @example
 * printTreeDiff(diffTrees(actual, expected, { adapter }), { format: 'html' }).toString();
 */
export function printTreeDiff(
  result: ResultOrPromise<TreeResult> | TreeDiff | undefined,
  options: { format?: Format } | Format = {},
): Output {
  const edits = Object(Object(result).diff ?? result)['~edits'];
  if (!isArray(edits))
    throw new TypeError(
      'printTreeDiff() takes the result of diffTrees(), or the bestMatch of findInTree(). Await one that is a promise.',
    );
  // Only a comparison sets `~edits`, and always to a list of edits.
  return new Output(
    diffTokens(edits as TreeEdit[], limits()),
    typeof options === 'string' ? options : options.format,
  );
}

/** Prints a tree. `share` is the fraction of a message's size limit that it may use. */
export function treeTokens(tree: unknown, adapter: TreeAdapter, share: number): readonly Token[] {
  const root = new TreeReader().read(tree, adapter);
  const page = new Page(limits(), share);
  page.addTree(0, rootsOf(root).length === 1 ? rootsOf(root)[0] : root);
  return page.tokens;
}
