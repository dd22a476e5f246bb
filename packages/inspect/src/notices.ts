/** The mark is kept on Node's `vm` module, because Jest gives each test file new globals. */
const TOLD = Symbol.for('tellwhy.toldObstacle');

const MISSING = 'The values behind this assertion are not shown';

/** Why values are missing, where the user can do something about it. */
export const NOTICES: Record<'debugger' | 'permission' | 'time', string> = {
  debugger: `${MISSING}, because a debugger may be attached. Run without --inspect to see them.`,
  permission: `${MISSING}, because Node's permission model forbids the inspector.`,
  time: 'Later failures in this file show no values behind them, to save time. Run fewer tests to see theirs.',
};

export function hasGivenNotice(): boolean {
  return TOLD in process.getBuiltinModule('vm');
}

/** Returns `notice` the first time in a process, and undefined after that. */
export function once(notice: string): string | undefined {
  if (hasGivenNotice()) return undefined;
  Object.defineProperty(process.getBuiltinModule('vm'), TOLD, { value: true });
  return notice;
}
