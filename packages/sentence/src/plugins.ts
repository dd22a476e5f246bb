import { describeType } from '@tellwhy/print';
import type { SentenceExpect } from './expect.ts';

type Install = (expect: SentenceExpect) => unknown;

/** Something that adds assertions, types or styles to an instance. */
export type Plugin = (Install | { installInto: Install }) & {
  readonly name?: string;
  readonly version?: string;
};

/** Installs a plugin once. Two copies of one plugin must have the same version. */
export function install(plugin: Plugin, expect: SentenceExpect): void {
  if (typeof plugin !== 'function' && typeof plugin?.installInto !== 'function') {
    throw new TypeError(
      `use() takes a function, or an object with an installInto method. It was given ${describeType(plugin)}.`,
    );
  }
  const { plugins } = expect.vocabulary;
  const { name, version } = plugin;
  const twin = plugins.find((other) => other === plugin || (Boolean(name) && other.name === name));
  if (twin === plugin || (version !== undefined && twin?.version === version)) return;
  if (twin !== undefined) {
    const versions =
      twin.version && version ? `, in version ${twin.version} and not ${version}` : '';
    throw new Error(`Another copy of the plugin '${name}' is installed already${versions}.`);
  }
  plugins.push(plugin);
  if (typeof plugin === 'function') plugin(expect);
  else plugin.installInto(expect);
}
