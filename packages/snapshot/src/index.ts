export { storeUpdates } from './accept/store-updates.ts';
export type { FileDoubt } from './file-doubt.ts';
export { explainMismatch } from './hosts/explain-mismatch.ts';
export { followHost } from './hosts/follow-host.ts';
export { Sources } from './inline/sources.ts';
export { snapshotMatchers } from './matchers/all.ts';
export { compare as compareWithSnapshot } from './matchers/compare.ts';
export type { SnapshotContext, SnapshotResult } from './matchers/context.ts';
export {
  toThrowErrorMatchingInlineSnapshot,
  toThrowErrorMatchingSnapshot,
} from './matchers/errors.ts';
export { toMatchFileSnapshot } from './matchers/file.ts';
export { toMatchInlineSnapshot, toMatchSnapshot } from './matchers/values.ts';
export { type Redactions, redact } from './redact/redact.ts';
export { type Evidence, type RunOptions, SnapshotRun, type Tally } from './snapshot-run.ts';
/** @internal Its declarations need Node's types, which a user may not have. */
export { onDisk } from './storage/disk.ts';
/** @internal Its declarations need Node's types, which a user may not have. */
export { hasChangedSince, readFile } from './storage/read.ts';
export type { Spared } from './storage/snap-file.ts';
/** @internal Its declarations need Node's types, which a user may not have. */
export { keepWorld } from './storage/world.ts';
export { writeFile } from './storage/write.ts';
export { summaryOf } from './summary.ts';
export type { TestKeeper } from './test-keeper.ts';
export { type BunsFormat, type Subject, useBunsFormat } from './text/buns-format.ts';
export { framed } from './text/literal.ts';
export {
  addSerializer,
  addSerializerFrom,
  type Serializer,
  type Serializers,
  type SnapshotFormat,
  serialize,
} from './text/serialize.ts';
export { configureSnapshots, type SnapshotSettings } from './text/settings.ts';
export { Trouble } from './trouble.ts';
export type { PlacedUpdate, Update } from './update.ts';
