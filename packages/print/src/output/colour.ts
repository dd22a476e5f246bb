import { globalState } from '@tellwhy/equality';

interface Terminal {
  process?: { env?: Record<string, string | undefined>; stdout?: { isTTY?: boolean } };
}

const runner = globalState('colour', (): { hasColour?: () => boolean } => ({}));

/** Lets a runner say whether its own output has colour. Its workers have no terminal to ask. */
export function followColourOf(hasColour: () => boolean): void {
  runner.hasColour = hasColour;
}

export function wantsColour(): boolean {
  const { env = {}, stdout } = (globalThis as Terminal).process ?? {};
  // NO_COLOR comes first, because runners set FORCE_COLOR for their workers.
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return runner.hasColour?.() ?? (stdout?.isTTY === true && env.TERM !== 'dumb');
}
