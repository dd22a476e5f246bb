import { isArray } from '@tellwhy/equality/values';
import type { Failure } from '@tellwhy/print';
import { queries } from '@tellwhy/queries/late';
import type { Inquiry } from './step.ts';

/** The step that shows what the page has, when a `queryBy…` in `expect(…)` has found nothing. */
export function emptyQuery({
  received,
  calls,
}: Pick<Inquiry, 'received' | 'calls'>): Partial<Failure> | undefined {
  const [call] = calls;
  if (call === undefined || !/^query(?:All)?By[A-Z]/.test(call.name)) return undefined;
  const isEmpty =
    call.keys.length === 0
      ? received === null || (isArray(received) && received.length === 0)
      : call.keys.join() === 'length' && received === 0;
  const remark = isEmpty && queries.explainEmptyQuery(call.name, call.args);
  return remark ? { remarks: [remark] } : undefined;
}
