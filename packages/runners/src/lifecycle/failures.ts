import { attempt } from '@tellwhy/equality/runtime';
import { isError } from '@tellwhy/equality/values';
import { framesOf, setMessage } from '@tellwhy/expect';
import { codeFrame, count, render } from '@tellwhy/print';
import type { Tally } from '@tellwhy/snapshot';
import { editFrames, spellSpot, usersFrame } from '@tellwhy/stack';
import { standsFor } from './noting.ts';

/** The failures of one test beyond this number are only counted. */
const MOST_SHOWN = 10;

/** The frames from the adapter down only say how the runner came to the test. */
const ADAPTER = /[\\/]dist[\\/](?:node-test|mocha)\.cjs$/;

export type Frames = 'add-frames' | 'runner-frames';

/** The errors that already have their code frame. Several tests may throw the same error. */
const framed = new WeakSet<Error>();

/**
 * A runner takes one failure for each test, so the first error is given the messages of the others.
 * Where the runner prints no frame of the failing line, each message gets one.
 */
export function asOneFailure([first, ...others]: readonly unknown[], frames: Frames): unknown {
  if (!isError(first)) return first;
  standsFor(first, [first, ...others]);
  const shown = others.slice(0, MOST_SHOWN - 1).filter(isError);
  const parts = [
    first.message + (frames === 'add-frames' && !framed.has(first) ? frameOf(first) : ''),
    ...shown.map((error, index) => {
      const place = usersFrame(framesOf(error));
      const heading = `Failure ${index + 2} of ${others.length + 1} in this test${place ? `, at ${spellSpot(place)}` : ':'}`;
      return `${heading}\n\n${error.message}${frameOf(error)}`;
    }),
  ];
  if (shown.length < others.length)
    parts.push(`… ${count(others.length - shown.length, 'more failure')} left out`);
  const message = parts
    .map((part, index) => (index < parts.length - 1 ? part.trimEnd() : part))
    .join('\n\n');
  framed.add(first);
  // An error may be frozen.
  attempt(() => {
    if (message !== first.message) setMessage(first, message);
    editFrames(first, (all) => {
      const end = all.findIndex(({ path }) => ADAPTER.test(path));
      return end === -1 ? all : all.slice(0, end);
    });
  });
  return first;
}

function frameOf(error: Error): string {
  const tokens = codeFrame(usersFrame(framesOf(error)));
  return tokens === undefined ? '' : `\n\n${render(tokens)}\n`;
}

/**
 * Returns the error with which the snapshots fail a run, or undefined if they do not. It has no
 * stack frames, as they would say nothing.
 */
export function failureOfSnapshots({
  troubles,
  obsolete,
  failsOnObsolete,
}: Tally): Error | undefined {
  let message: string;
  if (troubles.length > 0) message = `Snapshots were not saved.\n${troubles.join('\n')}`;
  else if (failsOnObsolete && obsolete.length > 0)
    message = `TELLWHY_OBSOLETE=fail, and the run has ${count(obsolete.length, 'obsolete snapshot')}.`;
  else return undefined;
  return Object.assign(new Error(message), { stack: `Error: ${message}` });
}
