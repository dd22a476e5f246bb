import { AsyncLocalStorage } from 'node:async_hooks';
import { stackOf } from '@tellwhy/stack';
import { watch } from '@tellwhy/watch/late';
import { type CircusTest, type Handler, loadedByJest, titlesOf } from './circus.ts';

/** Starts to watch the tests of `file`. The handler that is returned has to hear all later events. */
export function watchingHandler(file: string): Handler {
  const starters = new AsyncLocalStorage<CircusTest>();
  let isFirst = true;
  const bound = new WeakSet<object>();
  watch.startWatching(() => starters.getStore());
  const unwatchMocks = watchMocks();

  return ({ name, test, concurrent }, { testTimeout }) => {
    if (name === 'add_test' && concurrent) watch.expectUnseenTests();
    else if (name === 'test_start') {
      // Jest reads a file's source map for its first stack, which must not be under a mocked file system.
      if (isFirst) stackOf(test.asyncError);
      isFirst = false;
      if (!bound.has(test)) enterOnCall(test, () => starters.enterWith(test));
      bound.add(test);
      const facts = { file, name: titlesOf(test).join(' '), timeout: test.timeout ?? testTimeout };
      watch.beginTest(test, { ...facts, isFailing: test.failing });
    } else if (/^test_(?:done|skip|todo)$/.test(name)) {
      watch.endTest(test, name === 'test_done' && test.errors.length === 0);
    } else if (name === 'teardown') {
      unwatchMocks();
      starters.disable();
    }
  };
}

/**
 * Calls `enter` when Jest reads `test.fn`, which it does just before it calls it. A wrapper would
 * add frames to every stack.
 */
function enterOnCall(test: CircusTest, enter: () => void): void {
  let { fn } = test;
  Object.defineProperty(test, 'fn', {
    get(): unknown {
      enter();
      return fn;
    },
    set(next: unknown): void {
      fn = next;
    },
  });
}

type Records = Parameters<typeof watch.watchRecords>[1];

interface Mocker {
  _ensureMockState(mock: Parameters<typeof watch.watchRecords>[0]): Records;
  _makeComponent(...args: unknown[]): unknown;
}

/**
 * The key under which Jest's original method is kept, because a test file that failed to load
 * leaves its wrapper in place.
 */
const ORIGINAL = Symbol.for('tellwhy.ensureMockState');
const MAKER = Symbol.for('tellwhy.makeComponent');

/**
 * Watches Jest's mocks, and returns a function that stops that. Every mock, even an automatic one,
 * calls `_ensureMockState` for its records when it is called.
 */
function watchMocks(): () => void {
  const modules = loadedByJest(/[\\/]jest-mock[\\/]build[\\/]index\.js$/).values();
  const undos = [...modules].map((exported) => {
    const mocker: Mocker = Object(exported).ModuleMocker.prototype;
    const ensure: Mocker['_ensureMockState'] =
      Reflect.get(mocker, ORIGINAL) ?? mocker._ensureMockState;
    Object.defineProperty(mocker, ORIGINAL, { value: ensure });
    mocker._ensureMockState = function (mock): Records {
      const records = ensure.call(this, mock);
      watch.watchRecords(mock, records);
      return records;
    };
    const make: Mocker['_makeComponent'] = Reflect.get(mocker, MAKER) ?? mocker._makeComponent;
    Object.defineProperty(mocker, MAKER, { value: make });
    // Jest makes every mock with this method.
    mocker._makeComponent = function (...args): unknown {
      const made = make.apply(this, args);
      if (Object(args[0]).type === 'function') watch.watchQueue(made);
      return made;
    };
    return () => Object.assign(mocker, { _ensureMockState: ensure, _makeComponent: make });
  });
  return () => {
    for (const undo of undos) undo();
  };
}
