import type { StrictRule } from '@tellwhy/equality/strict';

/** The matchers for trees check this rule, and report it through `doubted`. */
export const skippedText: StrictRule<'skipped-text'> = {
  name: 'skipped-text',
  because: 'the pattern has only a part of the text of an element, and the rest is let through',
  remedy:
    'Put the rest into the pattern, or set allChildren. An empty element stands for any content.',
  isDoubtful: true,
  isOptIn: true,
};
