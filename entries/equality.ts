export {
  type Difference,
  type DifferenceKind,
  differences,
  type EqualityOptions,
  equals,
} from '@tellwhy/equality';
