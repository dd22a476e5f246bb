import { globalState } from './global-state.ts';

/** What verdicts depend on, of the runner that Tellwhy is inside. Its adapter fills this in. */
export const host: { isJest29: boolean } = globalState('host', () => ({ isJest29: false }));
