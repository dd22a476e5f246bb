/** A module that is loaded when it is first read. If that fails, the read throws, and the next tries again. */
export function late<Module extends object>(load: () => Module): Module {
  let module: Module | undefined;
  const get = (_: object, name: PropertyKey): unknown => {
    module ??= load();
    return Reflect.get(module, name);
  };
  // It gives all that the module has.
  return new Proxy<Module>({} as Module, { get });
}

/** Loads a `late` module. */
export function loadNow(module: object): void {
  Reflect.get(module, Symbol.toStringTag);
}
