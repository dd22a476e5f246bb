export { joinTexts, type TreeAdapter } from './adapter.ts';
export { resultOf } from './assertions/matcher.ts';
export {
  checkMatchOptions,
  type MatchOptions,
  match,
  optionsFor,
  type Question,
  search,
  type TreeAnswer,
} from './assertions/question.ts';
export { matchSnapshot } from './assertions/snapshot.ts';
export {
  diffTrees,
  type Eventually,
  findInTree,
  type SearchResult,
  type TreeDiff,
  type TreeResult,
  whenReady,
} from './compare/trees.ts';
export { domAdapter, exactDomAdapter } from './dom/adapter.ts';
export { domMatchers } from './dom/matchers.ts';
export { parseMarkup } from './dom/parse.ts';
export type { TreeOptions, Weights } from './options.ts';
export { printTree, printTreeDiff, treeTokens } from './print/print.ts';
