import { isThenable } from '@tellwhy/equality/values';
import { construct, needsNew } from './classes.ts';
import { MockState } from './mock-state.ts';
import { copyOf, record, watchSettling, withLastCall } from './records.ts';
import { registry } from './registry.ts';
import type { AnyFunction, Mock, MockRecords } from './types.ts';
import { refuseUnmatched } from './unmatched.ts';

/** A mock that is being given its members. */
type Building = Record<PropertyKey, unknown>;

// Jest's jsdom environment has no `Symbol.dispose`, and compilers then fall back on this key.
const DISPOSE: symbol = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/**
 * The state is kept under a symbol, because a Proxy around the mock would not have a private field.
 */
const STATE = Symbol('state');

const RECORDS: PropertyDescriptor & ThisType<{ [STATE]: MockState }> = {
  enumerable: true,
  get(): MockRecords {
    return withLastCall(this[STATE].records);
  },
  set(records: MockRecords): void {
    this[STATE].records = records;
  },
};

/** Makes a mock of `original`. `afterRestore` runs when `mockRestore` has reset it. */
export function createMock(
  original: AnyFunction | undefined,
  afterRestore?: () => void,
  state = new MockState(),
): Mock {
  // The name is Jest's, and shows in stack traces and snapshots.
  function mockConstructor(this: unknown, ...args: unknown[]): unknown {
    const { records, behaviour } = state.forCall();
    const result: { type: string; value: unknown } = { type: 'incomplete', value: undefined };
    const index = record(records, this, behaviour.copiesArguments ? copyOf(args) : args, result);
    registry.onCall?.(mockConstructor as Mock, records);
    try {
      const target: object | undefined = new.target;
      const implementation = behaviour.take(mockConstructor, args, target !== undefined);
      if (implementation && target !== undefined && needsNew(implementation)) {
        result.value = construct(implementation, args, mockConstructor, target);
        records.instances[index] = result.value;
        records.contexts[index] = result.value;
      } else if (implementation) {
        result.value = implementation.apply(this, args);
      }
      result.type = 'return';
      watchSettling(result);
      return result.value;
    } catch (thrown) {
      result.type = 'throw';
      result.value = thrown;
      throw thrown;
    }
  }

  // It becomes a mock through the members that the rest of this function gives it.
  const mock = mockConstructor as unknown as Building;
  const restore = (): void => {
    state.reset();
    afterRestore?.();
  };
  // For V8 to give all mocks one hidden class, they must share one descriptor and get the computed
  // keys first.
  Object.defineProperty(mock, 'mock', RECORDS);
  mock[STATE] = state;
  mock[DISPOSE] = restore;
  mock.mockRestore = restore;
  mock.original = original;
  addMethods(mock, state);
  if (original !== undefined) state.behaviour.standing = original;
  return mockConstructor as Mock;
}

/**
 * Adds the methods as own, bound functions, as in Jest, because `afterEach(spy.mockRestore)` must
 * work. They are assigned one by one, because `Object.assign` took thirty times as long.
 */
function addMethods(mock: Building, state: MockState): void {
  const always = (implementation: AnyFunction | undefined): Building => {
    state.behaviour.standing = implementation;
    return mock;
  };
  const once = (implementation: AnyFunction | undefined): Building => {
    state.behaviour.queue.push(
      registry.stubListener?.onOnce(mock, implementation) ?? implementation,
    );
    return mock;
  };
  mock._isMockFunction = true;
  mock.getMockName = young((): string => state.behaviour.name);
  mock.mockName = young((name: string): Building => {
    if (name) state.behaviour.name = name;
    return mock;
  });
  mock.getMockImplementation = young((): unknown => state.behaviour.standing);
  mock.getNextImplementation = young(
    (): unknown => state.behaviour.queue[0] ?? state.behaviour.standing,
  );
  mock.mockClear = young((): Building => {
    state.clear();
    return mock;
  });
  mock.mockReset = young((): Building => {
    state.reset();
    return mock;
  });

  mock.mockImplementation = always;
  mock.mockImplementationOnce = once;
  mock.mockReturnValue = young((value: unknown): Building => always(() => value));
  mock.mockReturnValueOnce = young((value: unknown): Building => once(() => value));
  mock.mockResolvedValue = young(
    (value: unknown): Building => always(() => Promise.resolve(value)),
  );
  mock.mockResolvedValueOnce = young(
    (value: unknown): Building => once(() => Promise.resolve(value)),
  );
  mock.mockRejectedValue = young(
    (reason: unknown): Building => always(() => Promise.reject(reason)),
  );
  mock.mockRejectedValueOnce = young(
    (reason: unknown): Building => once(() => Promise.reject(reason)),
  );
  mock.mockThrow = young((error: unknown): Building => always(thrower(error)));
  mock.mockThrowOnce = young((error: unknown): Building => once(thrower(error)));
  mock.mockThrowIfUnmatched = young((): Building => always(refuseUnmatched(mock, state.behaviour)));
  mock.mockCopyArguments = young((): Building => {
    state.behaviour.copiesArguments = true;
    return mock;
  });
  mock.mockReturnThis = young((): Building => always(returnThis));
  mock.withImplementation = young((implementation: AnyFunction, callback: () => unknown): unknown =>
    withImplementation(state, implementation, callback),
  );
  mock.whenCalledWith = young((...args: unknown[]): Mock => {
    const branch = addBranch(state, args);
    registry.stubListener?.onBranch(mock, branch);
    return branch;
  });
}

/**
 * Returns `method` unchanged. V8 treats a function literal that is assigned straight to a property
 * as long-lived. That kept a mock and all its calls until a full collection, and made a short-lived
 * mock three times as costly.
 */
function young<F>(method: F): F {
  return method;
}

function thrower(error: unknown): () => never {
  return () => {
    throw error;
  };
}

function returnThis(this: unknown): unknown {
  return this;
}

/** As in Jest, a callback that throws leaves the implementation in place. */
function withImplementation(
  state: MockState,
  implementation: AnyFunction,
  callback: () => unknown,
): unknown {
  const { behaviour } = state;
  const { standing, queue, leftovers, isBranching } = behaviour;
  Object.assign(behaviour, {
    standing: implementation,
    queue: [],
    leftovers: 0,
    isBranching: false,
  });
  const putBack = (): void => {
    Object.assign(behaviour, { standing, queue, leftovers, isBranching });
  };
  const outcome = callback();
  return isThenable(outcome) ? outcome.then(putBack) : putBack();
}

function addBranch({ behaviour }: MockState, args: unknown[]): Mock {
  const state = new MockState();
  const mock = createMock(undefined, undefined, state);
  behaviour.branches.push({ args, mock, behaviour: () => state.behaviour });
  behaviour.isBranching = true;
  return mock;
}
