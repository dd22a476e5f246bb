import type { Session } from 'node:inspector';
import { attempt, variable } from '@tellwhy/equality/runtime';
import type { Deadline } from './allowance.ts';

/**
 * The session is kept on Node's `inspector` module, because Jest gives each test file new globals.
 */
const SESSION = Symbol.for('tellwhy.inspector');

export function hasInspector(): boolean {
  const { versions }: Partial<NodeJS.Process> = globalThis.process ?? {};
  return versions !== undefined && !('bun' in versions || 'deno' in versions);
}

/**
 * Returns false if an attached debugger would stop at the pause, or Node's permission model forbids
 * it.
 */
export function canPause(): boolean {
  const can = (): boolean => {
    // A worker thread has no inspector URL of its own, so the flags are checked too.
    const flags = `${process.execArgv} ${variable('NODE_OPTIONS')}`;
    const isDebugged =
      /--inspect(?:-brk|-wait)?(?![-\w])/.test(flags) || variable('VSCODE_INSPECTOR_OPTIONS');
    return !isDebugged && process.getBuiltinModule('inspector').url() === undefined;
  };
  return !process.permission && attempt(can) === true;
}

/**
 * Turns V8's debugger on while `use` runs. Left on, it would slow the loading of every later module.
 * It stays on only under V8's own coverage, because V8 drops those counts when it is turned off.
 *
 * @internal Its types are Node's, which users of Tellwhy's declarations may not have.
 */
export function withDebugger<T>(deadline: Deadline, use: (session: Session) => T): T {
  const inspector = process.getBuiltinModule('inspector');
  const isFirst = !(SESSION in inspector);
  if (isFirst) {
    const opened = new inspector.Session();
    opened.connect();
    Object.defineProperty(inspector, SESSION, { value: opened });
  }
  const session: Session = Reflect.get(inspector, SESSION);
  const enable = (): void => session.post('Debugger.enable', { maxScriptsCacheSize: 0 });
  try {
    // The first time, V8 reads all scripts. In a large process that would use up a file's allowance.
    if (isFirst) deadline.excuse(enable);
    else enable();
    session.post('Debugger.setSkipAllPauses', { skip: false });
    return use(session);
  } finally {
    session.post('Debugger.setSkipAllPauses', { skip: true });
    if (attempt(isCountingBlocks) === false) session.post('Debugger.disable');
  }
}

/**
 * Whether V8 is collecting block coverage for anyone. It cannot be asked, and Jest does not tell a
 * test. But a branch that is never taken compiles to nothing, unless it needs a counter.
 */
export function isCountingBlocks(): boolean {
  const { Script } = process.getBuiltinModule('vm');
  const branches = 'if(0);'.repeat(100);
  // A new file name keeps V8 from reusing code that it compiled before the coverage began.
  const filename = `tellwhy-probe-${process.hrtime.bigint()}`;
  const sizeOf = (body: string): number =>
    new Script(`(function(){${body}})`, { filename }).createCachedData().length;
  return sizeOf(branches) - sizeOf(' '.repeat(branches.length)) > 100;
}
