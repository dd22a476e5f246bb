/** The step from a Map to the value under one of its keys. */
export class MapKey {
  readonly key: unknown;

  constructor(key: unknown) {
    this.key = key;
  }
}

/** The step from a Set or another iterable to the item at a position. */
export class Position {
  readonly index: number;

  constructor(index: number) {
    this.index = index;
  }
}

/** The step from an object to what one of its methods returns. */
export class MethodCall {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** One step from a value to a part of it. */
export type Step = PropertyKey | MapKey | Position | MethodCall;
