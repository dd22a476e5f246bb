import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';
import { linesBehind } from './scripts.ts';

export const TURBO = /\bturbo\b/;

/** Turborepo's own switches for its cache. Each either overrides `TURBO_CACHE`, or is refused beside it. */
const CACHE_SWITCH =
  /--(?:cache[= ]|no-cache|remote-only|remote-cache-read-only)|TURBO_(?:CACHE|FORCE|REMOTE_\w+)=/;

/**
 * The variables that keep Turborepo and Nx from their caches. A task that is replayed runs no test, and
 * so would look clean. Nor may a task be stored: the audit lets tests pass that strict mode would fail.
 * They are set for every command, as any script may start those tools. `scratch` is removed after the run.
 */
export function withoutCaches(command: readonly string[], scratch: string): NodeJS.ProcessEnv {
  const line = linesBehind(command).join(' ');
  const takesCacheVariable = TURBO.test(line) && !CACHE_SWITCH.test(line) && isTurboRecent();
  return {
    NX_SKIP_NX_CACHE: 'true',
    NX_DISABLE_NX_CACHE: 'true',
    TURBO_CACHE_DIR: join(scratch, 'turbo'),
    ...(takesCacheVariable ? NO_TURBO_CACHE : FORCED_TURBO),
  };
}

/** Nothing is read or stored. The other three would override that, or be refused beside it. */
const NO_TURBO_CACHE = {
  TURBO_CACHE: 'local:,remote:',
  TURBO_FORCE: undefined,
  TURBO_REMOTE_ONLY: undefined,
  TURBO_REMOTE_CACHE_READ_ONLY: undefined,
};

/** Works with every version and beside every switch, but only stops the reading. Without a token, nothing is uploaded. */
const FORCED_TURBO = { TURBO_FORCE: 'true', TURBO_TOKEN: '' };

/** Whether the project has Turborepo 2.3 or later, which knows `TURBO_CACHE`. */
function isTurboRecent(): boolean {
  const version = attempt(
    () => createRequire(resolve('package.json'))('turbo/package.json').version,
  );
  const [major, minor] = String(version).split('.').map(Number);
  return major > 2 || (major === 2 && minor >= 3);
}
