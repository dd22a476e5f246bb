import { loadNow } from '@tellwhy/equality/runtime';
import { inspect } from '@tellwhy/inspect/late';
import { print } from '@tellwhy/print/late';
import { snapshots } from '@tellwhy/snapshot/late';
import { settings } from './settings.ts';

/**
 * Loads the printer at once, before a test can mock the file system. Jest is the exception: it
 * loads Tellwhy anew for each test file, so loading on first use pays there.
 */
export function loadExplanations(): void {
  const isLoadedOften = Symbol.for('jest-native-promise') in globalThis;
  // Strict mode reports loose ends between two tests, when Jest refuses to load anything.
  if (!isLoadedOften || settings.strict !== false) loadNow(print);
}

/**
 * Loads the other late parts, for the runners that load Tellwhy once and leave the snapshots to it.
 */
export function loadAll(): void {
  loadNow(inspect);
  loadNow(snapshots);
}
