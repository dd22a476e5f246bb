export { boundaryAt, commonStart, escapeInvisible } from './characters.ts';
export { diffInline, diffQuoted } from './inline-diff.ts';
export { diffLines } from './line-diff.ts';
export { hasLines, printLines } from './lines.ts';
export { showSearch } from './search.ts';
export { causeOfTexts } from './text-causes.ts';
