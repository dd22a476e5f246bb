export { watchQueue } from './audit/stubs.ts';
export { noteLeftOut } from './audit/watcher.ts';
export { type Description, describe, describeSent } from './describe.ts';
export { failuresOf } from './failures.ts';
export { watchRecords } from './runners-mocks.ts';
export { startWatching } from './start.ts';
export { beginTest, endTest, expectUnseenTests, type TestFacts } from './tests.ts';
export { type Way, wayTo } from './trail/way.ts';
