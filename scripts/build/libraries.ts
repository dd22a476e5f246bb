import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { posix, relative, resolve } from 'node:path';
import type { Plugin } from 'esbuild';

/**
 * The sources in each file of `dist/lib`, which all entries share. The first match counts. Each is
 * loaded when it is first used, because compiling them all would take twice as long as the core alone.
 */
const LIBRARIES: Record<string, RegExp> = {
  snapshot: /^snapshot\//,
  explain: /^print\/|^equality\/src\/differences\/|^expect\/src\/report\/(?!assertion-error|parts)/,
  mock: /^mock\/src\/(?!registry|is-mock-function)/,
  strict: /^expect\/src\/strict\/(?!loose-ends)|^equality\/src\/(?:memory|kinds\/hidden-state)/,
  large: /^equality\/src\/verdict\/(?:deep|pairing|fingerprint|leaf-index|memo)/,
  engine: /^equality\/src\/(?:kinds\/|verdict\/|compare|reading|standalone|testers|trail)/,
  core: /^(?:equality|asymmetric|mock|expect)\//,
};

export const LIBRARY_NAMES: string[] = Object.keys(LIBRARIES);

/** An index only leads to other files, so it is in no library. */
function libraryOf(source: string): string | undefined {
  if (!/^\w+\/src\/.*\.ts$/.test(source) || /\/index\.ts$|\.test\.ts$/.test(source))
    return undefined;
  return LIBRARY_NAMES.find((library) => LIBRARIES[library].test(source));
}

function listSources(): string[] {
  const files = readdirSync('packages')
    .filter((name) => name !== 'conformance')
    .flatMap((name) =>
      readdirSync(`packages/${name}/src`, { recursive: true, encoding: 'utf8' }).map((file) =>
        posix.join(name, 'src', file.replaceAll('\\', '/')),
      ),
    );
  return files.filter((source) => libraryOf(source) !== undefined).sort();
}

/** The same for two builds exactly when their libraries can be mixed. */
export function idOfBuild(): string {
  const hash = createHash('sha256');
  for (const source of listSources()) hash.update(readFileSync(`packages/${source}`));
  return hash.digest('hex').slice(0, 12);
}

/** For each library, a module that exports all that its sources do. */
export function libraryModules(): [library: string, contents: string][] {
  const sources = listSources();
  return LIBRARY_NAMES.map((library) => {
    const own = sources.filter((source) => libraryOf(source) === library);
    return [library, own.map((source) => `export * from './packages/${source}';`).join('\n')];
  });
}

/** Leaves the sources of every library but `own` out of a bundle, as `tellwhy:<library>`. */
export function leaveOut(own?: string): Plugin {
  return {
    name: 'leave-out',
    setup(bundler): void {
      bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir }) => {
        const library = libraryOf(
          relative('packages', resolve(resolveDir, path)).replaceAll('\\', '/'),
        );
        const isLeftOut = library !== undefined && library !== own;
        return isLeftOut ? { path: `tellwhy:${library}`, external: true } : undefined;
      });
    },
  };
}
