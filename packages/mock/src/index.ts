export { fn, isMockFunction, mocked } from './fn.ts';
export { jest } from './jest.ts';
export {
  clearAllMocks,
  followRunner,
  type MockRunner,
  resetAllMocks,
  restoreAllMocks,
} from './registry.ts';
export { replaceProperty } from './replace-property.ts';
export { spyOn } from './spy-on.ts';
export type {
  Loose,
  Mock,
  Mocked,
  MockedShallow,
  MockInstance,
  MockRecords,
  MockResult,
  Replaced,
  Spied,
} from './types.ts';
