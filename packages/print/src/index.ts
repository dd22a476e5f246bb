export { differBySlips } from './causes/find-causes.ts';
export type { CauseId } from './causes/ids.ts';
export { candidatesFor } from './causes/none-near.ts';
export { namesakeOf } from './causes/realm.ts';
export {
  assertionOf,
  assertionsIn,
  callAt,
  type MethodCall,
  methodCallsIn,
  startsAssertion,
  type WrittenAssertion,
} from './code/assertions.ts';
export { codeFrame, frameAround } from './code/code-frame.ts';
export { Excerpts } from './code/excerpts.ts';
export {
  type CodePosition,
  type FormatOptions,
  formatCode,
  formatErrorCode,
} from './code/format-code.ts';
export { type ColorScheme, highlightCode } from './code/highlight.ts';
export { ParsedFile } from './code/parsed-file.ts';
export { SourceFiles } from './code/source-files.ts';
export { readSource, type SourceMap, sourceAt, sourceMapOf } from './code/source-map.ts';
export {
  childrenAt,
  type Node,
  parseCode,
  type SyntaxToken,
  unwrapped,
} from './code/syntax-tree.ts';
export { decodeText, encodeText, type TextFile } from './code/text-file.ts';
export { spellingAdvice } from './differences/advice.ts';
export { MarkupStep, spellPath } from './differences/path.ts';
export { printFindings } from './differences/print-findings.ts';
export { closestWord, slipsBetween } from './differences/spelling.ts';
export { loadLibraries } from './libraries.ts';
export { fromAnsi, shielded } from './output/ansi.ts';
export { toConsoleArguments } from './output/console.ts';
export { firstLine, type Hint, type Use } from './output/first-line.ts';
export { stylesheet } from './output/html.ts';
export { type Format, Output, render } from './output/output.ts';
export { BRIEF, clip, count, EXPANDED, type Limits, sizeOf, unmasked } from './output/size.ts';
export {
  indentRest,
  joinTokens,
  linesOf,
  restyle,
  type Style,
  type Token,
  textOf,
  token,
} from './output/token.ts';
export { type Facts, factsOf } from './report/facts.ts';
export { type Failure, printFailure, renderFailure, type ValueBehind } from './report/failure.ts';
export type { ComparisonOptions, Part, Side } from './report/part.ts';
export { Report } from './report/report.ts';
export { printCall, printUnmatchedCall } from './report/unmatched-call.ts';
export { changesOfSnapshot } from './snapshots/changes.ts';
export {
  factsOfTexts,
  reportOnSnapshot,
  type SnapshotReport,
} from './snapshots/snapshot-report.ts';
export { type PrintOptions, printValue } from './standalone.ts';
export { boundaryAt, commonStart, escapeInvisible } from './text/characters.ts';
export { diffInline, diffQuoted } from './text/inline-diff.ts';
export { diffLines } from './text/line-diff.ts';
export { hasLines, printLines } from './text/lines.ts';
export { causeOfTexts } from './text/text-causes.ts';
export { nameOfError } from './values/kinds/error.ts';
export { describeType, nameOfClass, nameOfFunction, tidyName } from './values/names.ts';
export { contextTokens, glance, valueTokens } from './values/print-value.ts';
export { isSecretName, MASK } from './values/secrets.ts';
export { maskText } from './values/secrets-in-text.ts';
export { wholeIfSmall } from './values/small.ts';
export { isProxy, nameOfSurroundings } from './values/surroundings.ts';
export { Verbatim } from './values/verbatim.ts';
