import type { Runtime, Session } from 'node:inspector';
import { attempt } from '@tellwhy/equality/runtime';
import { canPause, hasInspector } from '@tellwhy/inspect';

/**
 * The session is kept on Node's `inspector` module, because Jest gives each test file new globals.
 */
const SESSION = Symbol.for('tellwhy.throws');
const BOX = 'tellwhy.box';

/** Returns undefined where there is no inspector, or where somebody's debugger would stop at our pauses too. */
export function openSession(): Session | undefined {
  if (!hasInspector() || !canPause()) return undefined;
  const inspector = process.getBuiltinModule('inspector');
  if (!(SESSION in inspector)) {
    const session = new inspector.Session();
    session.connect();
    // It stays on, because V8 drops its counts for coverage when a debugger is turned off.
    session.post('Debugger.enable', { maxScriptsCacheSize: 0 });
    Object.defineProperty(inspector, SESSION, { value: session });
  }
  return Reflect.get(inspector, SESSION);
}

/** The inspector gives only handles. A function that it calls on one can pass the object on, through a global. */
export function valueBehind(session: Session, { objectId, value }: Runtime.RemoteObject): unknown {
  if (objectId === undefined) return value;
  const box: unknown[] = [];
  const functionDeclaration = `function () { globalThis['${BOX}'][0] = this; }`;
  withBox(box, () =>
    session.post('Runtime.callFunctionOn', { objectId, functionDeclaration, silent: true }),
  );
  return box[0];
}

/** How a promise has settled. Unlike `then`, this tells at once, and does not count as handling a rejection. */
export function stateOfPromise(promise: object): { state: string; value: unknown } | undefined {
  return attempt(() => {
    const session = openSession();
    if (session === undefined) return undefined;
    const request = { expression: `globalThis['${BOX}'][0]`, objectGroup: BOX };
    const found = withBox([promise], () =>
      ask<Runtime.EvaluateReturnType>(session, 'Runtime.evaluate', request),
    );
    const { objectId } = found?.result ?? {};
    const members = ask<Runtime.GetPropertiesReturnType>(session, 'Runtime.getProperties', {
      objectId,
      ownProperties: true,
    });
    const [state, result] = ['[[PromiseState]]', '[[PromiseResult]]'].map(
      (name) => members?.internalProperties?.find((it) => it.name === name)?.value,
    );
    const value = result && valueBehind(session, result);
    session.post('Runtime.releaseObjectGroup', { objectGroup: BOX });
    return state && { state: String(state.value), value };
  });
}

let realms: object[] | undefined;

/** Jest runs tests in a realm of their own, and the inspector may run our code in either. */
function withBox<T>(box: unknown[], action: () => T): T {
  realms ??= [globalThis, process.getBuiltinModule('vm').runInThisContext('globalThis')];
  for (const realm of realms) Object.defineProperty(realm, BOX, { value: box, configurable: true });
  try {
    return action();
  } finally {
    for (const realm of realms) Reflect.deleteProperty(realm, BOX);
  }
}

/** A session on the same thread answers at once. */
export function ask<Answer extends object>(
  session: Session,
  method: string,
  params: object,
): Answer | undefined {
  let answer: object | undefined;
  session.post(method, params, (_, result) => {
    answer = result;
  });
  return answer as Answer | undefined;
}
