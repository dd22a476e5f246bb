import type { Candidates, Comparison } from '@tellwhy/equality';
import type { MockResult, SettledResult } from '@tellwhy/mock';
import { print } from '@tellwhy/print/late';
import {
  difference,
  differencesOf,
  expectedRow,
  gap,
  negatedNote,
  note,
  type Part,
  receivedName,
  receivedRow,
} from '../report/parts.ts';
import { callsToList, pickCandidate, standingOfCall } from './candidates.ts';
import type { Demand } from './matcher.ts';

export type Result = MockResult | SettledResult;

/**
 * One way to read the results of a mock's calls: what they returned, or what their promises settled
 * with.
 */
export interface Outcomes<Kind = unknown> {
  readonly mock: Demand<Kind>;
  readonly noun: string;
  /** The words for a call that failed, and for one that has not ended. */
  readonly failed: string;
  readonly pending: string;
  resultsOf(mock: Kind): readonly Result[];
}

export function isSuccess(result: Result | undefined): boolean {
  return result?.type === 'return' || result?.type === 'fulfilled';
}

/**
 * Explains a failure of a matcher that any one result could have satisfied. `values` are those of
 * the calls that succeeded.
 */
export function explainAnyResult(
  outcomes: Outcomes,
  results: readonly Result[],
  values: Candidates,
): Part[] {
  const { expected } = values;
  const successes = [...results.keys()].filter((index) => isSuccess(results[index]));
  if (successes.length === 0 || results.length === 1)
    return explainResult(outcomes, results, 0, values.at(0));
  const nearest = pickCandidate(values);
  const index = successes[nearest.index];
  const { value } = results[index];
  const isSilent =
    nearest.near.length !== 1 && [expected, value].every((one) => print.wholeIfSmall(one, 40));
  const standing = isSilent ? '' : ` ${standingOfCall({ ...nearest, index }, results.length)}`;
  return [
    note(`No result matches.${standing}`),
    negatedNote(`The result of call ${index + 1} of ${results.length} matches.`),
    differencesOf(values.at(nearest.index), { isDetail: true, isSilent }),
    ...allRows(outcomes, results, expected, index),
  ];
}

/** Explains a failure of a matcher that only the result at `index` could have satisfied. */
export function explainResult(
  outcomes: Outcomes,
  results: readonly Result[],
  index: number,
  comparison: Comparison,
): Part[] {
  const { expected } = comparison;
  const result = results[index];
  if (isSuccess(result) && results.length === 1)
    return [differencesOf(comparison), ...totalOf(results)];
  const rows = allRows(outcomes, results, expected, result && index);
  if (isSuccess(result)) {
    return [
      note(`The result of call ${index + 1} of ${results.length} differs.`),
      differencesOf(comparison, { isDetail: true }),
      ...rows,
    ];
  }
  const absence =
    results.length === 0 ? 'The mock was not called.' : `There is no call ${index + 1}.`;
  return [...(result ? [] : [note(absence)]), difference('missing', expected, undefined), ...rows];
}

export function resultRows(
  { failed, pending }: Outcomes,
  results: readonly Result[],
  focus?: number,
): Part[] {
  return callsToList(results.length, focus).map((index) => {
    const [result, label] = [results[index], `Call ${index + 1}`];
    if (result.type === 'incomplete') return receivedName(label, pending);
    return receivedRow(isSuccess(result) ? label : `${label} ${failed}`, result.value);
  });
}

function allRows(
  outcomes: Outcomes,
  results: readonly Result[],
  expected: unknown,
  focus: number | undefined,
): Part[] {
  return [
    expectedRow('Expected', expected),
    ...resultRows(outcomes, results, focus),
    ...totalOf(results),
  ];
}

function totalOf(results: readonly Result[]): Part[] {
  return [gap, receivedRow('Number of calls', results.length)];
}
