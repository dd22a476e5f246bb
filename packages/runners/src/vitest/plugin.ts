import { checkSettings, type Settings } from '@tellwhy/expect';

/** The part of a Vite plugin that is used here. */
export interface TellwhyPlugin {
  name: string;
  enforce: 'pre';
  config(config: object): void;
  resolveId(source: string, importer: string | undefined): string | undefined;
  load(id: string): string | undefined;
}

type ViteConfig = { test?: { setupFiles?: string | string[] } };

const SHIM = '\0tellwhy/vitest';

/**
 * Puts Tellwhy behind Vitest's `expect`: the import, the global and the one of the test context.
 *
 * @example
 * export default defineConfig({ plugins: [tellwhy()] });
 */
export function tellwhy(options: Settings = {}): TellwhyPlugin {
  checkSettings('tellwhy()', options);
  const setup = besideThis('vitest-setup.mjs');
  return {
    name: 'tellwhy',
    enforce: 'pre',
    config(config: ViteConfig): void {
      // In place: what a plugin returns is merged in last, and this file must run first.
      const others = [config.test?.setupFiles ?? []].flat().filter((file) => file !== setup);
      config.test = { ...config.test, setupFiles: [setup, ...others] };
    },
    resolveId: (source, importer) => (source === 'vitest' && importer !== SHIM ? SHIM : undefined),
    load: (id) => (id === SHIM ? shim(options) : undefined),
  };
}

/** It is made here, and is no file of ours, so that `vitest` is looked up from the user's project. */
function shim(options: Settings): string {
  return [
    "import * as vitest from 'vitest';",
    `import { enterVitest } from ${JSON.stringify(besideThis('vitest-runtime.mjs'))};`,
    "export * from 'vitest';",
    `export const expect = enterVitest(vitest, ${JSON.stringify(options)});`,
  ].join('\n');
}

/** Vite wants forward slashes on Windows too. */
function besideThis(file: string): string {
  return `${__dirname.replaceAll('\\', '/')}/${file}`;
}
