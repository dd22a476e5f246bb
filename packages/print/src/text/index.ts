export { boundaryAt, commonStart, escapeInvisible } from './characters.ts';
export { diffInline } from './inline-diff.ts';
export { diffLines } from './line-diff.ts';
export { causeOfTexts } from './text-causes.ts';
