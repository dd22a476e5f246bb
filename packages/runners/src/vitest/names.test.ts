import { expect as tellwhy } from '@tellwhy/expect';
import { expect, test } from 'vitest';
import { ASYMMETRIC, MATCHERS } from './names.ts';

test('the lists have every asymmetric matcher of ours but those that each Vitest has', () => {
  const shared = [
    'arrayContaining',
    'closeTo',
    'objectContaining',
    'stringContaining',
    'stringMatching',
  ];
  expect([...MATCHERS, ...ASYMMETRIC, ...shared].sort()).toEqual(Object.keys(tellwhy.not).sort());
});
