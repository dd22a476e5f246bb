const loaders: (() => unknown)[] = [];

/** A module that is loaded when it is first read. If that fails, the read throws, and the next tries again. */
export function late<Module extends object>(load: () => Module): Module {
  let module: Module | undefined;
  const loaded = (): Module => (module ??= load());
  loaders.push(loaded);
  // It has every key that the module has.
  return new Proxy({} as Module, { get: (_, name) => loaded()[name as keyof Module] });
}

export function loadAllNow(): void {
  for (const load of loaders) load();
}
