import type { Expect } from '@tellwhy/expect';
import { kindOfRun, note, noteTestFile } from '@tellwhy/journal';

/** Tells the journal that Tellwhy is on, and in which test file. Jest names that later, through `setState`. */
export function noteAdapterIn(expect: Expect): void {
  if (kindOfRun === undefined) return;
  note({ type: 'adapter' });
  const { setState } = expect;
  expect.setState = (state) => {
    if (state.testPath !== undefined) expect.setState = setState;
    noteTestFile(state.testPath);
    setState(state);
  };
}
