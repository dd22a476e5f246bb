export {
  addSerializer,
  type Serializer,
  type SnapshotContext,
  type SnapshotFormat,
  type SnapshotResult,
  serialize,
  toMatchFileSnapshot,
  toMatchInlineSnapshot,
  toMatchSnapshot,
  toThrowErrorMatchingInlineSnapshot,
  toThrowErrorMatchingSnapshot,
} from '@tellwhy/snapshot';
