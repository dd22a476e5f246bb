import { isSwitchedOff } from '@tellwhy/equality/runtime';
import { checkSettings, type Settings } from '@tellwhy/expect';
import { kindOfRun, note } from '@tellwhy/journal';
import { warnOfOldVitest } from './old-version.ts';
import { entriesOfRun } from './results.ts';
import { colourFailures, type Logger } from './terminal.ts';

/** The part of a Vite plugin that is used here. */
export interface TellwhyPlugin {
  name: string;
  enforce: 'pre';
  config(config: object): void;
  configResolved(config: object): void;
  configureVitest(context: { vitest: object; project: object }): void;
}

interface UserConfig {
  test?: { setupFiles?: string | string[]; provide?: { tellwhy?: object } };
}

interface ResolvedConfig {
  root?: string;
  server?: { fs: { allow: string[] } };
}

interface Host {
  logger?: Logger;
  config?: { reporters: unknown[] };
}

interface Project {
  config?: { setupFiles: string[]; browser?: { enabled?: boolean } };
  provide?(key: string, value: unknown): void;
}

/** Vitest has settings of its own for snapshots and mocks. */
const OPTIONS = ['expand', 'strict', 'rules', 'inspect', 'maxItems', 'maxDepth'] as const;

/**
 * Puts Tellwhy behind Vitest's `expect`: the import, the global and the one of the test context.
 *
 * @example
 * export default defineConfig({ plugins: [tellwhy()] });
 */
export function tellwhy(options: Pick<Settings, (typeof OPTIONS)[number]> = {}): TellwhyPlugin {
  checkSettings('tellwhy()', options, OPTIONS);
  if (isSwitchedOff())
    return {
      name: 'tellwhy',
      enforce: 'pre',
      config(): void {},
      configResolved(): void {},
      configureVitest(): void {},
    };
  // Vite wants forward slashes on Windows too.
  const folder = __dirname.replaceAll('\\', '/');
  const setup = `${folder}/vitest-setup.mjs`;
  const browserSetup = `${folder}/browser/vitest-setup.mjs`;
  // JSON has no Infinity.
  const given = Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, typeof value === 'number' ? String(value) : value]);
  return {
    name: 'tellwhy',
    enforce: 'pre',
    config(config: UserConfig): void {
      // The config is changed in place, because what a plugin returns is merged in last, and the
      // setup file must run first.
      const others = [config.test?.setupFiles ?? []].flat().filter((file) => file !== setup);
      // A project's own plugin runs after the one that it inherits.
      const merged = { ...config.test?.provide?.tellwhy, ...Object.fromEntries(given) };
      const provide = { ...config.test?.provide, tellwhy: merged };
      config.test = { ...config.test, setupFiles: [setup, ...others], provide };
    },
    configResolved({ root, server }: ResolvedConfig): void {
      if (!process.env.VITEST) return;
      // In a browser or a DOM environment, Vite serves no file from outside its root unless it is
      // allowed.
      server?.fs.allow.push(folder);
      warnOfOldVitest(root);
    },
    configureVitest({ vitest, project }: { vitest: Host; project: Project }): void {
      if (kindOfRun === 'explain') noteResults(vitest);
      if (vitest.logger !== undefined) colourFailures(vitest.logger);
      const { config } = project;
      if (config === undefined) return;
      // Vitest 5 copies the root's `test` for its inline projects before the `config` hook has run.
      if (!config.setupFiles.some((file) => file === setup || file === browserSetup)) {
        config.setupFiles = [setup, ...config.setupFiles];
        project.provide?.('tellwhy', Object.fromEntries(given));
      }
      if (config.browser?.enabled)
        config.setupFiles = config.setupFiles.map((file) => (file === setup ? browserSetup : file));
    },
  };
}

/** Adds the reporter that writes to the journal, once for all projects. */
function noteResults({ config }: Host): void {
  const mark = Symbol.for('tellwhy.journalReporter');
  const onTestRunEnd: (...run: Parameters<typeof entriesOfRun>) => void = (modules, errors) => {
    for (const entry of entriesOfRun(modules, errors)) note(entry);
  };
  if (config?.reporters.every((reporter) => !(mark in Object(reporter))))
    config.reporters.push({ onTestRunEnd, [mark]: true });
}
