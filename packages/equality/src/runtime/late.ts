const { assign, setPrototypeOf } = Object;

/**
 * Returns a stand-in that loads a module when one of its members is first read. If loading fails,
 * that read throws, and the next read tries again.
 */
export function late<Module extends object>(load: () => Module): Module {
  // The members are copied onto the stand-in, so that later reads skip the slow Proxy.
  const get = (_: object, name: PropertyKey): unknown => {
    const module = load();
    setPrototypeOf(standIn, null);
    return assign(standIn, module)[name as keyof Module];
  };
  const standIn: Module = Object.create(new Proxy({}, { get }));
  return standIn;
}

/** Makes a stand-in from `late` load its module now. */
export function loadNow(module: object): void {
  Reflect.get(module, Symbol.toStringTag);
}
