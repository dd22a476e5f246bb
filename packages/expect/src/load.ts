import { loadNow } from '@tellwhy/equality/runtime';
import { inspect } from '@tellwhy/inspect/late';
import { print } from '@tellwhy/print/late';
import { snapshots } from '@tellwhy/snapshot/late';
import { settings } from './settings.ts';

/**
 * Jest loads Tellwhy anew for each test file, so loading late pays there. Anywhere else the
 * explanations are loaded at once, before a test can mock the file system.
 */
export function loadExplanations(): void {
  const isLoadedOften = Symbol.for('jest-native-promise') in globalThis;
  // A loose end is told between two tests, when Jest refuses to load anything.
  if (!isLoadedOften || settings.strict !== false) loadNow(print);
}

/** For the runners that load Tellwhy once, and leave the snapshots to it. */
export function loadAll(): void {
  loadNow(inspect);
  loadNow(snapshots);
}
