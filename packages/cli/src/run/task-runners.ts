import { join } from 'node:path';

/**
 * The variables that keep Turborepo and Nx from their caches. A task that is replayed runs no test, and
 * so would look clean. Nor may a task be stored: the audit lets tests pass that strict mode would fail.
 * They are set for every command, as any script may start those tools. `scratch` is removed after the run.
 */
export function withoutCaches(scratch: string): NodeJS.ProcessEnv {
  return {
    NX_SKIP_NX_CACHE: 'true',
    NX_DISABLE_NX_CACHE: 'true',
    // This only stops Turborepo from reading its cache. `TURBO_CACHE` would stop the writing too,
    // but clashes with the user's own flags.
    TURBO_FORCE: 'true',
    TURBO_CACHE_DIR: join(scratch, 'turbo'),
    // An empty token also overrides that of `turbo login`, so nothing is uploaded.
    TURBO_TOKEN: '',
  };
}
