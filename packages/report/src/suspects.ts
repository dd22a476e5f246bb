import { count } from '@tellwhy/print';
import type { SourceLine } from './listed.ts';

/** A place that the failing tests of a group share, and that passing tests run least. */
export interface Suspect extends SourceLine {
  /** How many of the group's tests ran it, and how many it has. */
  readonly failing: number;
  readonly ofFailing: number;
  readonly passing: number;
  readonly ofPassing: number;
  /** Git has the line as changed since the last commit. */
  readonly hasChanged: boolean;
}

export function sentenceOn({
  failing,
  ofFailing,
  passing,
  ofPassing,
  hasChanged,
}: Suspect): string {
  const counts = `run by ${failing} of ${count(ofFailing, 'failing test')}, and ${passing} of ${ofPassing} passing`;
  return hasChanged ? `${counts}; changed since the last commit` : counts;
}
