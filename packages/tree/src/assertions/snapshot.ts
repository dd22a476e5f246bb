import { type MatcherContext, misuse, type SyncExpectationResult } from '@tellwhy/expect';
import { factsOf, type SnapshotReport } from '@tellwhy/print';
import { compareWithSnapshot } from '@tellwhy/snapshot';
import type { TreeAdapter } from '../adapter.ts';
import { differencesOf } from '../compare/differences.ts';
import { diffTrees } from '../compare/trees.ts';
import { printTreeDiff } from '../print/print.ts';

import { optionsFor } from './question.ts';
import { parseStored, storedAdapter, toStorable } from './stored-markup.ts';

/** Compares a tree with its stored snapshot, and shows a mismatch as a diff of trees. */
export function matchSnapshot(
  context: MatcherContext,
  name: string,
  tree: unknown,
  adapter: TreeAdapter,
  hint: unknown,
): SyncExpectationResult {
  if (hint !== undefined && typeof hint !== 'string')
    throw misuse(context, name, 'expected', 'be a string, which is a hint for the name', hint);
  const explain = (stored: string, actual: string): SnapshotReport | undefined => {
    const options = optionsFor({ exactly: true }, storedAdapter(adapter.classAttributeName));
    const result = diffTrees(parseStored(actual), parseStored(stored), options);
    // A snapshot that was edited by hand may differ only in its spelling.
    if (result instanceof Promise || result.weight === 0) return undefined;
    const differences = differencesOf(result);
    return {
      tokens: printTreeDiff(result).tokens(),
      differences,
      facts: () => factsOf(differences),
    };
  };
  return compareWithSnapshot(
    { context, name, isInline: false, hint, explain },
    toStorable(tree, adapter),
  );
}
