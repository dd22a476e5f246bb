import { MapKey, type Place, stepsTo } from '@tellwhy/equality';
import type { Limits } from '../output/size.ts';
import { isSecretPath } from '../values/secrets.ts';

/** Whether the value at `place` lies under a secret's name. */
export function isInSecret(place: Place): boolean {
  return isSecretPath(stepsTo(place).map((step) => (step instanceof MapKey ? step.key : step)));
}

/**
 * Returns `limits`, marked as secret if the path to `place` has a secret's name. The printer sees
 * only the value, not its path.
 */
export function limitsAt(place: Place, limits: Limits): Limits {
  return isInSecret(place) ? { ...limits, isSecret: true } : limits;
}
