import {
  calleeOf,
  type Incident,
  incidentsOf,
  isMockFunction,
  isRestored,
  ownIncidentsBy,
  placeOfSpy,
} from '@tellwhy/mock';
import type { Token } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
import { session } from '../state.ts';
import type { Inquiry, Step } from './step.ts';

const MOST_INCIDENTS = 3;

const ON_CALLS =
  /^(?:to(?:HaveBeen|Be)\w*Called|to\w*(?:Return|Resolved)|(?:last|nth)(?:Called|Returned))/;

ownIncidentsBy(() => {
  const { runner } = session;
  const { test } = runner.turn();
  // Among concurrent tests, Vitest may not know which one made a call. It then belongs to none.
  return test === undefined || runner.testName() !== undefined ? test : {};
});

/** Adds remarks on mocks that did not do what the test meant. */
export const mockRemarks: Step = (inquiry) => {
  const remarks = [...onRestoredSpy(inquiry), ...onIncidents(inquiry)];
  return remarks.length > 0 ? { remarks } : undefined;
};

function onRestoredSpy({ name, isNot, received }: Inquiry): Token[][] {
  if (isNot || typeof received !== 'function' || !ON_CALLS.test(name)) return [];
  const place = placeOfSpy(received) ?? session.runner.spiedPlaces?.get(received);
  if (place === undefined || !isRestored(place)) return [];
  const effect = isMockFunction(received)
    ? 'so it records no more calls. mockRestore() also forgets the earlier ones'
    : 'so this is the original function again';
  const spy = `The spy on ${print.tidyName(String(place.key))}`;
  return [[print.token(`${spy} had been restored, ${effect}.`, 'cause')]];
}

function onIncidents({ error, received }: Inquiry): Token[][] {
  // The error of `mockThrowIfUnmatched` may be in the message already.
  const told = [error.message];
  const lines: Token[][] = [];
  // The mock that the assertion is about comes first, and then the latest.
  const byMock = incidentsOf().reverse();
  byMock.sort(([one], [other]) => Number(other === received) - Number(one === received));
  for (const [mock, incidents] of byMock) {
    for (const incident of incidents) {
      const line = lines.length < MOST_INCIDENTS && printIncident(calleeOf(mock), incident);
      if (!line || told.some((text) => text.includes(print.textOf(line)))) continue;
      told.push(print.textOf(line));
      lines.push(line);
    }
  }
  return lines.length > 0 ? [print.joinTokens(lines, '\n')] : [];
}

function printIncident(callee: string, incident: Incident): Token[] | undefined {
  if (incident.kind === 'leftover') {
    const sentence =
      ' took a Once value that was left over from before a clear. Only a reset empties the queue.';
    return [...print.printCall(callee, incident.args), print.token(sentence, 'cause')];
  }
  const stubs = incident.branches.map(({ args }) => args);
  const { tokens, isSlip } = print.printUnmatchedCall(callee, incident.args, stubs);
  return isSlip || !incident.hasDefault ? tokens : undefined;
}
