import { describeType } from '@tellwhy/print';

type Install<Target> = (target: Target) => unknown;

/** Something that adds assertions, types or styles to an instance, or styles to an output. */
export type PluginFor<Target> = (Install<Target> | { installInto: Install<Target> }) & {
  readonly name?: string;
  readonly version?: string;
};

/** Installs a plugin once. Two copies of one plugin must have the same version. */
export function install<Target>(
  plugin: PluginFor<Target>,
  target: Target,
  plugins: PluginFor<Target>[],
): void {
  if (typeof plugin !== 'function' && typeof plugin?.installInto !== 'function') {
    throw new TypeError(
      `use() takes a function, or an object with an installInto method. It was given ${describeType(plugin)}.`,
    );
  }
  const { name, version } = plugin;
  const twin = plugins.find((other) => other === plugin || (Boolean(name) && other.name === name));
  if (twin === plugin || (version !== undefined && twin?.version === version)) return;
  if (twin !== undefined) {
    const versions =
      twin.version && version ? `, in version ${twin.version} and not ${version}` : '';
    throw new Error(`Another copy of the plugin '${name}' is installed already${versions}.`);
  }
  plugins.push(plugin);
  if (typeof plugin === 'function') plugin(target);
  else plugin.installInto(target);
}
