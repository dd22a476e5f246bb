import type { Failed } from '@tellwhy/journal';
import { type Description, placeOf } from './describe.ts';
import { withoutSecrets } from './secrets.ts';
import type { TestFacts } from './tests.ts';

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
      ...withoutSecrets(description),
      type: 'failed',
      file,
      test: name,
      testId,
      places: isPlaced ? places : [...places, placeOf(declaredAt)],
    };
  });
}
