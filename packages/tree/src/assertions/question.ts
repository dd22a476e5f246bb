import type { Difference } from '@tellwhy/equality';
import { joinTokens, type Token, token } from '@tellwhy/print';
import type { TreeAdapter } from '../adapter.ts';
import { differencesOf } from '../compare/differences.ts';
import type { Pair } from '../compare/edits.ts';
import {
  diffTrees,
  type Eventually,
  findInTree,
  skippedTextOf,
  whenReady,
} from '../compare/trees.ts';
import { checkEntries, type TreeOptions } from '../options.ts';
import { printTreeDiff, treeTokens } from '../print/print.ts';

/** By default a pattern allows extra attributes, classes, children and wrappers. */
export interface MatchOptions {
  /** Allows nothing but another order of classes and attributes. */
  exactly?: boolean;
  allChildren?: boolean;
  allWrappers?: boolean;
  allClasses?: boolean;
  allAttributes?: boolean;
  /** A `style` in the pattern asks only for the declarations that it has, in any order. */
  someStyles?: boolean;
}

/** What an assertion asks of a tree. */
export interface Question {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly options: TreeOptions;
}

export interface TreeAnswer {
  readonly holds: boolean;
  /** The element that was looked for. */
  readonly target: unknown;
  /** Prints the differences, or after a match the part that matched. */
  explain(): Token[];
  differences(): Difference[];
  /** After a match, finds an element that has more text than the pattern gives it. */
  skippedText(): Pair | undefined;
}

export function checkMatchOptions(options: unknown): void {
  checkEntries(
    options,
    'option',
    ['exactly', 'allChildren', 'allWrappers', 'allClasses', 'allAttributes', 'someStyles'],
    'true or false',
    (value) => typeof value === 'boolean',
  );
}

export function optionsFor(
  {
    exactly = false,
    allChildren,
    allWrappers,
    allClasses,
    allAttributes,
    someStyles,
  }: MatchOptions,
  adapter: TreeAdapter,
  expectedAdapter: TreeAdapter = adapter,
): TreeOptions {
  return {
    adapter,
    expectedAdapter,
    diffExactClasses: false,
    diffExtraClasses: exactly || allClasses === true,
    diffExtraStyles: someStyles !== true,
    diffExtraAttributes: exactly || allAttributes === true,
    diffExtraChildren: exactly || allChildren === true,
    diffWrappers: exactly || allWrappers === true,
  };
}

/** Checks whether the tree as a whole fits the pattern. */
export function match({ actual, expected, options }: Question): Eventually<TreeAnswer> {
  return whenReady(diffTrees(actual, expected, options), (result) => ({
    holds: result.weight === 0,
    target: result.target,
    differences: () => differencesOf(result),
    skippedText: () => skippedTextOf(result, [actual, expected, options], false),
    explain: () =>
      result.weight === 0
        ? [...treeTokens(actual, options.adapter, 0.3)]
        : printTreeDiff(result).tokens(),
  }));
}

/** Checks whether some part of the tree fits the pattern. */
export function search({ actual, expected, options }: Question): Eventually<TreeAnswer> {
  return whenReady(
    findInTree(actual, expected, options),
    ({ found, bestMatch, bestMatchItem }) => ({
      holds: found,
      target: bestMatch.target ?? bestMatchItem,
      differences: () => differencesOf(bestMatch),
      skippedText: () => skippedTextOf(bestMatch, [actual, expected, options], true),
      explain(): Token[] {
        const body = found
          ? treeTokens(bestMatchItem, options.adapter, 0.3)
          : printTreeDiff(bestMatch).tokens();
        return joinTokens(
          [[token(found ? 'It is here:' : 'The nearest match:', 'heading')], body],
          '\n\n',
        );
      },
    }),
  );
}
