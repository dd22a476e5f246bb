const { assign, setPrototypeOf } = Object;

/** A module that is loaded when it is first read. If that fails, the read throws, and the next tries again. */
export function late<Module extends object>(load: () => Module): Module {
  // Once the members are its own, no read reaches the proxy, which is slow.
  const get = (_: object, name: PropertyKey): unknown => {
    const module = load();
    setPrototypeOf(standIn, null);
    return assign(standIn, module)[name as keyof Module];
  };
  const standIn: Module = Object.create(new Proxy({}, { get }));
  return standIn;
}

/** Loads a `late` module. */
export function loadNow(module: object): void {
  Reflect.get(module, Symbol.toStringTag);
}
