import { addSerializerFrom, type Serializer, snapshotMatchers } from '@tellwhy/snapshot';
import type { CustomMatcher } from '../types/extend.ts';
import { addCustomAssertion } from './custom-assertion.ts';

// Nothing here touches the package before it is needed, because the first touch loads it.

const MATCHERS = [
  'toMatchSnapshot',
  'toMatchInlineSnapshot',
  'toMatchFileSnapshot',
  'toThrowErrorMatchingSnapshot',
  'toThrowErrorMatchingInlineSnapshot',
] as const;

/** Jest puts its own matchers, and its own `addSnapshotSerializer`, in the place of these. */
export function addSnapshots(expect: object): void {
  for (const name of MATCHERS) {
    addCustomAssertion(name, function (...args) {
      const matcher: CustomMatcher = snapshotMatchers[name];
      return matcher.apply(this, args);
    });
  }
  function addSnapshotSerializer(serializer: Serializer): void {
    addSerializerFrom(addSnapshotSerializer, serializer);
  }
  Object.assign(expect, { addSnapshotSerializer });
}
