import { attempt, globalState, host } from '@tellwhy/equality/runtime';
import type { MatchResult, Request } from '../keeper.ts';
import { JEST_29S_HEADER, JESTS_HEADER } from '../storage/format.ts';
import { framed } from '../text/literal.ts';
import type { Update } from '../update.ts';

/** The parts of Jest's and of Vitest's `snapshotState` that say where a snapshot is kept. None is documented. */
interface HostState {
  match(request: HostRequest): MatchResult;
  readonly _snapshotData: Record<string, string>;
  /** Only Vitest has these two. */
  readonly environment?: { getHeader(): string };
  readonly snapshotPath: string;
  /** Only Jest has these three. */
  readonly _snapshotPath: string;
  readonly _rootDir?: string;
  readonly _prettierPath: string | null;
}

interface HostRequest extends Request {
  /** Vitest's `toMatchFileSnapshot`. */
  readonly rawSnapshot?: { readonly file: string; readonly content: string };
}

const { followed, updates } = globalState('hostSnapshots', () => ({
  followed: new WeakSet<object>(),
  updates: [] as Update[],
}));

/**
 * From now on, records what the runner would store for each snapshot that differs, which its
 * failures do not say.
 */
export function followHost(snapshotState: unknown): void {
  const state: HostState = Object(snapshotState);
  const { match } = state;
  if (typeof match !== 'function' || followed.has(state)) return;
  followed.add(state);
  state.match = function (request): MatchResult {
    const outcome = match.call(this, request);
    if (!outcome.pass && outcome.expected !== undefined)
      attempt(() => updates.push(updateOf(state, request, outcome)));
    return outcome;
  };
}

/**
 * Returns and forgets the latest recorded update to `actual`. Texts are compared trimmed, as Vitest
 * trims what it reports.
 */
export function takeHostsUpdate(actual: string): Update | undefined {
  const index = updates.findLastIndex(({ after }) => after.trim() === actual.trim());
  return index === -1 ? undefined : updates.splice(index, 1)[0];
}

function updateOf(state: HostState, request: HostRequest, { key, actual }: MatchResult): Update {
  const { environment, _rootDir: rootDir, _prettierPath: prettierPath } = state;
  const { isInline, inlineSnapshot = '', rawSnapshot, received } = request;
  const keeper = environment === undefined ? 'Jest' : 'Vitest';
  if (rawSnapshot !== undefined) {
    const after = typeof received === 'string' ? received : actual;
    return { kind: 'file', keeper, path: rawSnapshot.file, before: rawSnapshot.content, after };
  }
  const after = framed(actual);
  if (isInline) {
    const jest = environment ? undefined : { major: host.jestMajor, rootDir, prettierPath };
    return { kind: 'inline', keeper, before: inlineSnapshot, after, jest };
  }
  const path = environment ? state.snapshotPath : state._snapshotPath;
  const header = environment?.getHeader() ?? (host.jestMajor < 30 ? JEST_29S_HEADER : JESTS_HEADER);
  return { kind: 'stored', keeper, path, key, header, before: state._snapshotData[key], after };
}
