export {
  AsymmetricMatcher,
  any,
  anything,
  arrayContaining,
  arrayOf,
  closeTo,
  not,
  objectContaining,
  stringContaining,
  stringMatching,
} from '@tellwhy/asymmetric';
