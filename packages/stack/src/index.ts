// This package imports no other, so that a bundle can hold it without loading the core.
export {
  type CallSite,
  frameOfSite,
  laterFrames,
  mappedFramesBelow,
  sitesBelow,
  withStackDepth,
} from './capture.ts';
export {
  editFrames,
  type Frame,
  firstInFile,
  framesIn,
  headOf,
  pathOf,
  type Spot,
  spellSpot,
  stackOf,
  traceOf,
} from './frames.ts';
export { type Owner, ownerOf, usersFrame } from './owner.ts';
