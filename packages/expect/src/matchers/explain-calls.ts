import { EQUAL_SWAPPED } from '@tellwhy/equality';
import { print } from '@tellwhy/print/late';
import {
  argumentsRow,
  callList,
  comparison,
  difference,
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
import type { Call } from './mocks.ts';

export function explainCount(calls: readonly Call[], times?: number): Part[] {
  const label = 'Expected number of calls';
  return [
    times === undefined ? expectedSome(label) : expectedRow(label, times),
    receivedRow('Received number of calls', calls.length),
    callList(calls),
  ];
}

/** Any call would have done. */
export function explainAnyCall(calls: readonly Call[], expected: Call): Part[] {
  if (calls.length <= 1) return explainCall(calls, 0, expected);
  const changed = calls.slice(-100).find((call) => changedAfterCall(call, expected).length > 0);
  const nearest = pickCandidate(calls, expected, EQUAL_SWAPPED, 'argument');
  if (changed && !nearest.isEqual) return explainCall(calls, calls.indexOf(changed), expected);
  const { index, near } = nearest;
  // Short calls that are all as far off are best seen side by side.
  const isSilent =
    near.length !== 1 &&
    [expected, calls[index]].every((call) => print.wholeIfSmall(call, near.length ? 40 : 100));
  return [
    note(`No call matches.${isSilent ? '' : ` ${standingOfCall(nearest, calls.length)}`}`),
    negatedNote(`Call ${index + 1} of ${calls.length} matches.`),
    compare(calls[index], expected, isSilent),
    ...callRows(calls, expected, isSilent && near.length === 0 ? undefined : index),
    ...sharedWithOtherCall(calls, index, expected),
  ];
}

/** The call at `index` had to match. */
export function explainCall(calls: readonly Call[], index: number, expected: Call): Part[] {
  const call = calls[index];
  if (call === undefined) {
    return [
      note(calls.length === 0 ? 'The mock was not called.' : `There is no call ${index + 1}.`),
      difference('missing', expected, undefined),
      ...callRows(calls, expected),
    ];
  }
  const changed = changedAfterCall(call, expected);
  const which = `Call ${index + 1} of ${calls.length}`;
  return [
    ...changed,
    ...(calls.length > 1 ? [note(`${which} differs.`), negatedNote(`${which} matches.`)] : []),
    compare(call, expected),
    ...callRows(calls, expected, index),
    ...(changed.length > 0 ? [] : sharedWithOtherCall(calls, index, expected)),
  ];
}

function compare(call: Call, expected: Call, isSilent = false): Part {
  return comparison(call, expected, EQUAL_SWAPPED, { root: 'arguments', isDetail: true, isSilent });
}

function callRows(calls: readonly Call[], expected: Call, focus?: number): Part[] {
  return [
    argumentsRow('Expected', expected, 'expected'),
    ...callsToList(calls.length, focus).map((index) =>
      argumentsRow(calls.length === 1 ? 'Received' : `Call ${index + 1}`, calls[index], 'received'),
    ),
    gap,
    receivedRow('Number of calls', calls.length),
  ];
}
