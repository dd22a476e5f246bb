import { print } from '@tellwhy/print/late';
import {
  argumentsRow,
  callList,
  difference,
  differencesOf,
  expectedRow,
  expectedSome,
  gap,
  negatedNote,
  note,
  type Part,
  receivedRow,
} from '../report/parts.ts';
import { callsToList, pickCandidate, standingOfCall } from './candidates.ts';
import { changedAfterCall, sharedWithOtherCall } from './changed-argument.ts';
import type { Call, Calls } from './mocks.ts';

export function explainCount(calls: readonly Call[], times?: number): Part[] {
  const label = 'Expected number of calls';
  return [
    times === undefined ? expectedSome(label) : expectedRow(label, times),
    receivedRow('Received number of calls', calls.length),
    callList(calls),
  ];
}

/** Explains a failure of a matcher that any one call could have satisfied. */
export function explainAnyCall(calls: Calls): Part[] {
  const { all, expected } = calls;
  if (all.length <= 1) return explainCall(calls, 0);
  const changed = all.slice(-100).find((call) => changedAfterCall(call, calls).length > 0);
  const nearest = pickCandidate(calls, 'argument');
  if (changed && !nearest.isEqual) return explainCall(calls, all.indexOf(changed));
  const { index, near } = nearest;
  // Short calls that are all equally far off are listed side by side, without differences.
  const isSilent =
    near.length !== 1 &&
    [expected, all[index]].every((call) => print.wholeIfSmall(call, near.length ? 40 : 100));
  return [
    note(`No call matches.${isSilent ? '' : ` ${standingOfCall(nearest, all.length)}`}`),
    negatedNote(`Call ${index + 1} of ${all.length} matches.`),
    differencesOfCall(calls, index, isSilent),
    ...callRows(calls, isSilent && near.length === 0 ? undefined : index),
    ...sharedWithOtherCall(calls, index),
  ];
}

/** Explains a failure of a matcher that only the call at `index` could have satisfied. */
export function explainCall(calls: Calls, index: number): Part[] {
  const { all, expected } = calls;
  if (all[index] === undefined) {
    return [
      note(all.length === 0 ? 'The mock was not called.' : `There is no call ${index + 1}.`),
      difference('missing', expected, undefined),
      ...callRows(calls),
    ];
  }
  const changed = changedAfterCall(all[index], calls);
  const which = `Call ${index + 1} of ${all.length}`;
  return [
    ...changed,
    ...(all.length > 1 ? [note(`${which} differs.`), negatedNote(`${which} matches.`)] : []),
    differencesOfCall(calls, index),
    ...callRows(calls, index),
    ...(changed.length > 0 ? [] : sharedWithOtherCall(calls, index)),
  ];
}

function differencesOfCall(calls: Calls, index: number, isSilent = false): Part {
  return differencesOf(calls.at(index), { root: 'arguments', isDetail: true, isSilent });
}

function callRows({ all: calls, expected }: Calls, focus?: number): Part[] {
  return [
    argumentsRow('Expected', expected, 'expected'),
    ...callsToList(calls.length, focus).map((index) =>
      argumentsRow(calls.length === 1 ? 'Received' : `Call ${index + 1}`, calls[index], 'received'),
    ),
    gap,
    receivedRow('Number of calls', calls.length),
  ];
}
