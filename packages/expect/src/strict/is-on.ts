import type { StrictRule } from '@tellwhy/equality/strict';
import { kindOfRun } from '@tellwhy/journal';
import { settings } from '../settings.ts';

/**
 * Whether a rule applies. An audit applies every rule that has not been turned off, even the opt-in
 * ones.
 */
export function isOn({ name, isOptIn }: StrictRule): boolean {
  const switches: 'all' | Partial<Record<string, boolean>> | undefined = settings.rules;
  return switches === 'all' || (switches?.[name] ?? (!isOptIn || kindOfRun === 'audit'));
}
