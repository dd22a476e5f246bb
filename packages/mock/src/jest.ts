import { fn, mocked } from './fn.ts';
import { isMockFunction } from './is-mock-function.ts';
import { refuseRunnersWork } from './left-to-runner.ts';
import { clearAllMocks, resetAllMocks, restoreAllMocks } from './registry.ts';
import { replaceProperty } from './replace-property.ts';
import { spyOn } from './spy-on.ts';
import type * as types from './types.ts';

interface Jest {
  fn: typeof fn;
  spyOn: typeof spyOn;
  replaceProperty: typeof replaceProperty;
  mocked: typeof mocked;
  isMockFunction: typeof isMockFunction;
  clearAllMocks(): Jest;
  resetAllMocks(): Jest;
  restoreAllMocks(): Jest;
}

function chained(action: () => void): () => Jest {
  return () => {
    action();
    return jest;
  };
}

/** The mocking half of Jest's `jest` object, so that a suite only has to change its import. */
export const jest: Jest = {
  fn,
  spyOn,
  replaceProperty,
  mocked,
  isMockFunction,
  clearAllMocks: chained(clearAllMocks),
  resetAllMocks: chained(resetAllMocks),
  restoreAllMocks: chained(restoreAllMocks),
};
refuseRunnersWork(jest);

type Loose = types.Loose;

/** `@jest/globals` takes the function as its type argument, and `@types/jest` its result and parameters. */
type Signature<First, Args extends Loose[]> = 0 extends 1 & First
  ? (...args: [Args] extends [never] ? Loose : Args) => Loose
  : [Args] extends [never]
    ? [First] extends [types.AnyFunction]
      ? First
      : (...args: Loose) => First
    : (...args: Args) => First;

export declare namespace jest {
  type Mock<First = Loose, Args extends Loose[] = never, _This = Loose> = types.Mock<
    Signature<First, Args>
  >;
  type MockInstance<
    First = Loose,
    Args extends Loose[] = never,
    _This = Loose,
  > = types.MockInstance<Signature<First, Args>>;
  type SpyInstance<First = Loose, Args extends Loose[] = never, _This = Loose> = MockInstance<
    First,
    Args
  >;
  type Mocked<T> = types.Mocked<T>;
  type MockedClass<T extends types.AnyClass> = types.Mocked<T>;
  type MockedFunction<T extends types.AnyFunction> = types.Mocked<T>;
  type MockedObject<T extends object> = types.Mocked<T>;
  type MockedShallow<T> = types.MockedShallow<T>;
  type Replaced<T = unknown> = types.Replaced<T>;
  type ReplaceProperty<T = unknown> = types.Replaced<T>;
  type Spied<T> = types.Spied<T>;
  type SpiedClass<T extends types.AnyClass> = types.Spied<T>;
  type SpiedFunction<T extends types.AnyFunction = types.AnyFunction> = types.MockInstance<T>;
  type SpiedGetter<T> = types.MockInstance<() => T>;
  type SpiedSetter<T> = types.MockInstance<(value: T) => void>;
}
