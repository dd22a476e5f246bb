import { isArray } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { describeType } from '@tellwhy/print';
import { BluebirdMethods } from './bluebird.ts';

export type Visit = (item: Loose, index: number, length: number) => unknown;
export type Fold = (total: Loose, item: Loose, index: number, length: number) => unknown;

/** Bluebird's methods for a promise whose value holds more promises. */
export abstract class ListMethods<T, Next extends ListMethods<Loose, Next>> extends BluebirdMethods<
  T,
  Next
> {
  abstract value(): T;
  abstract reason(): Loose;

  all(): Next {
    return withItems(this, (items) => {
      const waiting = items.map((item) => this.adopt(item));
      return this.create((resolve, reject) => {
        const tick = countdown(items.length, () => resolve(waiting.map((each) => each.value())));
        for (const each of waiting) each.then(tick, reject);
      });
    });
  }

  /** Like `all`, but for the properties of an object. */
  props(): Next {
    return this.then((fields: Loose) => {
      const keys = Object.keys(fields);
      return this.adopt(keys.map((key) => fields[key]))
        .all()
        .then((values) => Object.fromEntries(keys.map((key, index) => [key, values[index]])));
    });
  }

  /** Resolves to the first item that is fulfilled. */
  any(): Next {
    return withItems(this, (items) => {
      const waiting = items.map((item) => this.adopt(item));
      return this.create((resolve, reject) => {
        const tick = countdown(items.length, () => {
          const reasons = waiting.map((each) => each.reason());
          // Plugins read the error as a list of reasons.
          const list = { ...reasons, length: reasons.length };
          reject(Object.assign(new AggregateError(reasons, 'aggregate error'), list));
        });
        for (const each of waiting) each.then(resolve, tick);
      });
    });
  }

  race(): Next {
    return withItems(this, (items) =>
      this.create((resolve, reject) => {
        for (const item of items) this.adopt(item).then(resolve, reject);
      }),
    );
  }

  settle(): Next {
    return withItems(this, (items) => items.map((item) => this.adopt(item).reflect())).all();
  }

  /** Passes the items to `action` as separate arguments. */
  spread(action: (...items: Loose[]) => unknown): Next {
    return this.then((items: Loose) => [...items])
      .all()
      .then((items) => action(...items));
  }

  map(visit: Visit): Next {
    return withItems(this, (items) =>
      items.map((item, index) => this.adopt(item).then((it) => visit(it, index, items.length))),
    ).all();
  }

  filter(keeps: Visit): Next {
    return this.all().then((items: unknown[]) =>
      this.adopt(items)
        .map(keeps)
        .then((kept) => items.filter((_, index) => kept[index])),
    );
  }

  /** Visits one item after the other, and resolves to the items. */
  each(visit: Visit): Next {
    return this.all().tap((items) => this.adopt(items).reduce((_, ...at) => visit(...at), null));
  }

  reduce(fold: Fold, initial?: unknown): Next {
    return this.all().then((items: unknown[]) => {
      const first = initial === undefined ? 1 : 0;
      let total = this.adopt(first === 1 ? items[0] : initial);
      for (let index = first; index < items.length; index++)
        total = total.then((sum) => fold(sum, items[index], index, items.length));
      return total;
    });
  }
}

function withItems<Next>(
  promise: { then(action: (value: unknown) => unknown): Next },
  action: (items: unknown[]) => unknown,
): Next {
  return promise.then((items) => {
    if (isArray(items)) return action(Array.from(items));
    throw new TypeError(
      `The value of the promise must be an array. It was ${describeType(items)}.`,
    );
  });
}

/**
 * Returns a function that calls `onZero` on its `count`th call. With a count of 0, `onZero` runs at
 * once.
 */
export function countdown(count: number, onZero: () => void): () => void {
  let left = count + 1;
  const tick = (): void => {
    if (--left === 0) onZero();
  };
  tick();
  return tick;
}
