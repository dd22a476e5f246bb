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
    const { snapshot, ...shown } = description;
    const { places } = shown;
    const isPlaced = declaredAt === undefined || places.some(({ path }) => path === file);
    return {
      ...withoutSecrets(shown),
      snapshot: snapshot && withMaskedTexts(snapshot),
      type: 'failed',
      file,
      test: name,
      testId,
      places: isPlaced ? places : [...places, placeOf(declaredAt)],
    };
  });
}

/** A snapshot is stored from its true text, so its secrets are masked in a copy. */
function withMaskedTexts(snapshot: NonNullable<Failed['snapshot']>): Failed['snapshot'] {
  const { expected, received } = snapshot;
  const masked = withoutSecrets({ expected, received });
  const isSame = masked.expected === expected && masked.received === received;
  return isSame ? snapshot : { ...snapshot, masked };
}
