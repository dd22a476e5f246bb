import { host, variable } from '@tellwhy/equality/runtime';

interface Terminal {
  process?: { stdout?: { isTTY?: boolean } };
}

export function wantsColour(): boolean {
  const { stdout } = (globalThis as Terminal).process ?? {};
  const force = variable('FORCE_COLOR');
  // NO_COLOR comes first, because runners set FORCE_COLOR for their workers.
  if (variable('NO_COLOR')) return false;
  if (force !== undefined) return force !== '0' && force !== 'false';
  return host.hasColour?.() ?? (stdout?.isTTY === true && variable('TERM') !== 'dumb');
}
