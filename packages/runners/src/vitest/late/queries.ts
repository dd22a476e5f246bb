import { attempt } from '@tellwhy/equality/runtime';
import { queries } from '@tellwhy/queries/late';

export function explainQueryError(error: Error): void {
  attempt(() => queries.explainQueryError(error));
}
