import { isThenable } from '@tellwhy/equality';
import { construct, needsNew } from './classes.ts';
import { MockState } from './mock-state.ts';
import { copyOf, record, watchSettling, withLastCall } from './records.ts';
import type { AnyFunction, Mock, MockRecords } from './types.ts';

/** Makes a mock of `original`. `afterRestore` runs when `mockRestore` has reset it. */
export function createMock(
  original: AnyFunction | undefined,
  afterRestore?: () => void,
  state = new MockState(),
): Mock {
  // The name is Jest's, and shows in stack traces and snapshots.
  function mockConstructor(this: unknown, ...args: unknown[]): unknown {
    const { records, behaviour } = state;
    const result: { type: string; value: unknown } = { type: 'incomplete', value: undefined };
    const index = record(records, this, behaviour.copiesArguments ? copyOf(args) : args, result);
    try {
      const target: object | undefined = new.target;
      const implementation = behaviour.take(args, target !== undefined);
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
  const mock = mockConstructor as Mock;
  Object.assign(mock, { original }, methodsOf(mock, state, afterRestore));
  Object.defineProperty(mock, 'mock', {
    enumerable: true,
    get: (): MockRecords => withLastCall(state.records),
    set: (records: MockRecords): void => {
      state.records = records;
    },
  });
  // Jest's jsdom environment has no `Symbol.dispose`, and compilers then fall back on this key.
  mock[(Symbol.dispose ?? Symbol.for('Symbol.dispose')) as typeof Symbol.dispose] =
    mock.mockRestore;
  state.behaviour.standing = original;
  return mock;
}

/** Own, bound functions, as in Jest: `afterEach(spy.mockRestore)` must work. */
function methodsOf(mock: Mock, state: MockState, afterRestore: (() => void) | undefined): object {
  const always = (implementation: AnyFunction | undefined): Mock => {
    state.behaviour.standing = implementation;
    return mock;
  };
  const once = (implementation: AnyFunction | undefined): Mock => {
    state.behaviour.queue.push(implementation);
    return mock;
  };
  return {
    _isMockFunction: true,
    getMockName: (): string => state.behaviour.name,
    mockName(name: string): Mock {
      if (name) state.behaviour.name = name;
      return mock;
    },
    getMockImplementation: (): unknown => state.behaviour.standing,
    getNextImplementation: (): unknown => state.behaviour.queue[0] ?? state.behaviour.standing,
    mockClear(): Mock {
      state.clear();
      return mock;
    },
    mockReset(): Mock {
      state.reset();
      return mock;
    },
    mockRestore(): void {
      state.reset();
      afterRestore?.();
    },
    mockImplementation: always,
    mockImplementationOnce: once,
    mockReturnValue: (value: unknown): Mock => always(() => value),
    mockReturnValueOnce: (value: unknown): Mock => once(() => value),
    mockResolvedValue: (value: unknown): Mock => always(() => Promise.resolve(value)),
    mockResolvedValueOnce: (value: unknown): Mock => once(() => Promise.resolve(value)),
    mockRejectedValue: (reason: unknown): Mock => always(() => Promise.reject(reason)),
    mockRejectedValueOnce: (reason: unknown): Mock => once(() => Promise.reject(reason)),
    mockThrow: (error: unknown): Mock => always(thrower(error)),
    mockThrowOnce: (error: unknown): Mock => once(thrower(error)),
    mockCopyArguments(): Mock {
      state.behaviour.copiesArguments = true;
      return mock;
    },
    mockReturnThis: (): Mock => always(returnThis),
    withImplementation: (implementation: AnyFunction, callback: () => unknown): unknown =>
      withImplementation(state, implementation, callback),
    whenCalledWith: (...args: unknown[]): Mock => addBranch(state, args),
  };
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
  const { standing, queue, isBranching } = behaviour;
  Object.assign(behaviour, { standing: implementation, queue: [], isBranching: false });
  const putBack = (): void => {
    Object.assign(behaviour, { standing, queue, isBranching });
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
