import { attempt } from '@tellwhy/equality/runtime';
import { isError } from '@tellwhy/equality/values';
import { type Entry, hide, limits, setFailure } from '@tellwhy/expect';
import { isReported } from '@tellwhy/journal';
import { snapshots } from '@tellwhy/snapshot/late';
import { atUsersLine } from './judge.ts';
import { forReporters } from './reporters.ts';

const MISMATCH = /Snapshot `.*` mismatched$/s;

export function followSnapshots(snapshotState: unknown): void {
  attempt(() => snapshots.followHost(snapshotState));
}

/**
 * Puts Tellwhy's failure on Vitest's error for a snapshot that differs. Any other error is left as
 * it is.
 */
export function explainSnapshot(
  thrown: unknown,
  matcher: string,
  entry: Entry,
  site?: Error,
): void {
  attempt(() => {
    if (!isError(thrown) || !MISMATCH.test(thrown.message)) return;
    const { actual, expected } = Object(thrown);
    if (typeof actual !== 'string' || typeof expected !== 'string') return;
    const texts = { actual, expected };
    const { failure, differences, facts } = snapshots.explainMismatch(
      thrown.message,
      texts,
      limits(),
    );
    atUsersLine(thrown, { flags: { object: actual, error: site }, entry });
    setFailure(thrown, { ...failure, matcher, facts: isReported ? attempt(facts) : undefined });
    hide(thrown, { differences, showDiff: false, toJSON: () => forReporters(thrown) });
  });
}
