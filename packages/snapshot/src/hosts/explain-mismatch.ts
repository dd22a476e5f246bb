import { type Failure, fromAnsi, type Limits, reportOnSnapshot } from '@tellwhy/print';
import { type ExplainedMismatch, factsOfMismatch } from '../matchers/failures.ts';
import { takeHostsUpdate } from './follow-host.ts';

/** A snapshot that differs, as Jest or Vitest has reported it. */
interface HostsMismatch {
  readonly expected: string;
  readonly actual: string;
}

/**
 * Makes our failure for such a snapshot. `heading` is the start of the runner's own message, which
 * names the snapshot.
 */
export function explainMismatch(
  heading: string,
  { expected, actual }: HostsMismatch,
  limits: Limits,
): Required<ExplainedMismatch> & { failure: Failure } {
  const report = reportOnSnapshot(expected, actual, limits);
  const update = takeHostsUpdate(actual);
  return {
    failure: { heading: fromAnsi(heading), explanation: report.tokens },
    differences: report.differences,
    facts: () => factsOfMismatch(report, { expected, actual }, update),
  };
}
