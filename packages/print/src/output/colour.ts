import { host } from '@tellwhy/equality';

interface Terminal {
  process?: { env?: Record<string, string | undefined>; stdout?: { isTTY?: boolean } };
}

export function wantsColour(): boolean {
  const { env = {}, stdout } = (globalThis as Terminal).process ?? {};
  // NO_COLOR comes first, because runners set FORCE_COLOR for their workers.
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return host.hasColour?.() ?? (stdout?.isTTY === true && env.TERM !== 'dumb');
}
