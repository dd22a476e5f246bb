import type { Failed } from '@tellwhy/journal';
import type { Spot } from '@tellwhy/stack';
import { type Description, placeOf } from './describe.ts';

/** What a runner tells of a test. Without a name it stands for its file. */
export interface TestFacts {
  readonly file: string;
  readonly name?: string;
  readonly declaredAt?: Spot;
}

// Each test file of Jest has its own copy of this module, so a counter alone would repeat.
const PREFIX = Math.random().toString(36).slice(2);
let tests = 0;

/** The journal's entries for all that failed one test. */
export function failuresOf(facts: TestFacts, descriptions: readonly Description[]): Failed[] {
  const { file, name, declaredAt } = facts;
  const testId = `${PREFIX}-${++tests}`;
  return descriptions.map((description) => {
    const { places } = description;
    const isPlaced = declaredAt === undefined || places.some(({ path }) => path === file);
    return {
      ...description,
      type: 'failed',
      file,
      test: name,
      testId,
      places: isPlaced ? places : [...places, placeOf(declaredAt)],
    };
  });
}
