export { fn, mocked } from './fn.ts';
export { forgetIncidents, type Incident, incidentsOf, ownIncidentsBy } from './incidents.ts';
export { isMockFunction } from './is-mock-function.ts';
export { jest } from './jest.ts';
export { mock, mockDeep } from './mock-interface.ts';
export { mockObject } from './mock-object.ts';
export {
  clearAllMocks,
  followRunner,
  listenToCalls,
  listenToStubs,
  type MockRunner,
  nameRunner,
  type Replacement,
  rememberArguments,
  resetAllMocks,
  restoreAllMocks,
  runnerName,
} from './registry.ts';
export { replaceProperty } from './replace-property.ts';
export {
  argumentsAsCalled,
  isRunnersCall,
  renewRoomForArguments,
  saveRunnersCall,
} from './saved-arguments.ts';
export { isRestored, placeOfSpy, type SpiedPlace } from './spied.ts';
export { spyOn } from './spy-on.ts';
export type {
  DeepMockOf,
  Loose,
  Mock,
  Mocked,
  MockedShallow,
  MockInstance,
  MockOf,
  MockRecords,
  MockResult,
  Replaced,
  SettledResult,
  Spied,
} from './types.ts';
export { calleeOf } from './unmatched.ts';
