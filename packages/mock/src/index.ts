export { fn, mocked } from './fn.ts';
export { isMockFunction } from './is-mock-function.ts';
export { jest } from './jest.ts';
export {
  clearAllMocks,
  followRunner,
  listenToCalls,
  type MockRunner,
  nameRunner,
  type Replacement,
  rememberArguments,
  resetAllMocks,
  restoreAllMocks,
  runnerName,
} from './registry.ts';
export { replaceProperty } from './replace-property.ts';
export { argumentsAsCalled, renewRoomForArguments } from './saved-arguments.ts';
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
  SettledResult,
  Spied,
} from './types.ts';
