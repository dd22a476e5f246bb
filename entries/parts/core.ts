import { loadAllNow } from '@tellwhy/equality';
import { settings } from '@tellwhy/expect';

// All that a passing assertion needs, as one file: Jest pays for each file that it loads.
export * from '@tellwhy/asymmetric';
export * from '@tellwhy/equality';
export * from '@tellwhy/expect';
export * from '@tellwhy/mock';

// Jest and Vitest load us anew for each test file, so loading late pays there. Anywhere else, all
// is loaded before a test can mock the file system. Warnings are written between tests.
const isLoadedOften =
  Symbol.for('jest-native-promise') in globalThis || '__vitest_worker__' in globalThis;
if (!isLoadedOften || settings.strict === 'warn') loadAllNow();
