import { loadNow } from '@tellwhy/equality';
import { print } from '@tellwhy/print/late';
import { snapshots } from '@tellwhy/snapshot/late';
import { settings } from './settings.ts';

/**
 * Jest loads Tellwhy anew for each test file, so loading late pays there. Anywhere else the
 * explanations are loaded at once, before a test can mock the file system.
 */
export function loadExplanations(): void {
  const isLoadedOften = Symbol.for('jest-native-promise') in globalThis;
  // A warning is written between two tests, when Jest refuses to load anything.
  if (!isLoadedOften || settings.strict === 'warn') loadNow(print);
}

/** For the runners whose snapshots Tellwhy keeps. */
export function loadSnapshots(): void {
  loadNow(snapshots);
}
