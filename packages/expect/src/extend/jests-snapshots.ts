import { attempt } from '@tellwhy/equality/runtime';
import type { Fields } from '@tellwhy/equality/values';
import { snapshots } from '@tellwhy/snapshot/late';
import { limits } from '../report/record.ts';
import type { Explained } from './explained.ts';

/** The first two paragraphs of Jest's message, which end with the snapshot's name. */
const HEADING = /^.*?\n\nSnapshot name: `.*?`(?=\n\n)/s;

/**
 * Explains the result of one of Jest's own matchers for a snapshot that differs. A custom matcher
 * that is built on them keeps its message. Returns undefined for any other result.
 */
export function explainJestsSnapshot(
  { actual, expected, name }: Fields,
  message: string,
  matcher: string | undefined,
): Explained | undefined {
  if (typeof actual !== 'string' || typeof expected !== 'string' || !/snapshot/i.test(String(name)))
    return undefined;
  const [heading] = (name === matcher && HEADING.exec(message)) || [];
  return attempt(() => {
    const explained = snapshots.explainMismatch(heading ?? '', { actual, expected }, limits());
    return heading === undefined ? { ...explained, failure: undefined } : explained;
  });
}
