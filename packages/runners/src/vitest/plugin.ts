import { checkSettings, type Settings } from '@tellwhy/expect';

/** The part of a Vite plugin that is used here. */
export interface TellwhyPlugin {
  name: string;
  enforce: 'pre';
  config(config: object): void;
  configureVitest(context: { vitest: object }): void;
  resolveId(source: string, importer: string | undefined): string | undefined;
  load(id: string): string | undefined;
}

type ViteConfig = { test?: { setupFiles?: string | string[] } };

/** Vitest has settings of its own for snapshots and mocks. */
const OPTIONS = ['expand', 'strict', 'maxItems', 'maxDepth'] as const;

const SHIM = '\0tellwhy/vitest';

/**
 * Puts Tellwhy behind Vitest's `expect`: the import, the global and the one of the test context.
 *
 * @example
 * export default defineConfig({ plugins: [tellwhy()] });
 */
export function tellwhy(options: Pick<Settings, (typeof OPTIONS)[number]> = {}): TellwhyPlugin {
  checkSettings('tellwhy()', options, OPTIONS);
  const setup = inVite(__dirname, 'vitest-setup.mjs');
  let original = 'vitest';
  return {
    name: 'tellwhy',
    enforce: 'pre',
    config(config: ViteConfig): void {
      // In place: what a plugin returns is merged in last, and this file must run first.
      const others = [config.test?.setupFiles ?? []].flat().filter((file) => file !== setup);
      config.test = { ...config.test, setupFiles: [setup, ...others] };
    },
    configureVitest({ vitest }: { vitest: { distPath?: string } }): void {
      // By its path: under some `resolve.conditions` the name would lead back to the shim.
      if (vitest.distPath !== undefined) original = inVite(vitest.distPath, 'index.js');
    },
    resolveId: (source, importer) => (source === 'vitest' && importer !== SHIM ? SHIM : undefined),
    load: (id) => (id === SHIM ? shim(original, options) : undefined),
  };
}

/** The `vitest` module, with our `expect` in place of its own. */
function shim(original: string, options: Settings): string {
  const quote = JSON.stringify;
  // JSON has no Infinity.
  const fields = Object.entries(options).map(
    ([name, value]) => `${name}: ${typeof value === 'string' ? quote(value) : value}`,
  );
  return [
    `import * as vitest from ${quote(original)};`,
    `import { enterVitest } from ${quote(inVite(__dirname, 'vitest-runtime.mjs'))};`,
    `export * from ${quote(original)};`,
    `export const expect = enterVitest(vitest, { ${fields.join(', ')} });`,
  ].join('\n');
}

/** Vite wants forward slashes on Windows too. */
function inVite(folder: string, file: string): string {
  return `${folder.replaceAll('\\', '/')}/${file}`;
}
