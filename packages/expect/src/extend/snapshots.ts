import type { Serializer } from '@tellwhy/snapshot';
import { snapshots } from '@tellwhy/snapshot/late';
import type { CustomMatcher } from '../types/extend.ts';
import { addCustomAssertion } from './custom-assertion.ts';

const MATCHERS = [
  'toMatchSnapshot',
  'toMatchInlineSnapshot',
  'toMatchFileSnapshot',
  'toThrowErrorMatchingSnapshot',
  'toThrowErrorMatchingInlineSnapshot',
] as const;

/** Adds the snapshot matchers and `addSnapshotSerializer`. Jest replaces them with its own. */
export function addSnapshots(expect: object): void {
  for (const name of MATCHERS) {
    addCustomAssertion(name, function (...args) {
      const matcher: CustomMatcher = snapshots.snapshotMatchers[name];
      return matcher.apply(this, args);
    });
  }
  function addSnapshotSerializer(serializer: Serializer): void {
    snapshots.addSerializerFrom(addSnapshotSerializer, serializer);
  }
  Object.assign(expect, { addSnapshotSerializer });
}
