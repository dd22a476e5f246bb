import { attempt } from '@tellwhy/equality/runtime';
import { queries } from '@tellwhy/queries/late';
import { isQueryError } from '../query-errors.ts';
import { listenToCircus } from './circus.ts';

/** Explains the error of a query once it has failed its test, and before `afterEach` clears the page. */
export function explainQueryErrors(): void {
  if (!('document' in globalThis)) return;
  // This handler runs before Jest's own, after which no module can be loaded.
  listenToCircus(({ name, error }) => {
    const hasFailed = name === 'test_fn_failure' || name === 'hook_failure';
    if (hasFailed && isQueryError(error)) attempt(() => queries.explainQueryError(error));
  }, 'unshift');
}
