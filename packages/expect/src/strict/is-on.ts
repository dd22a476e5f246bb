import type { StrictRule } from '@tellwhy/equality/strict';
import { kindOfRun } from '@tellwhy/journal';
import { settings } from '../settings.ts';

/** An audit looks for every kind of false pass that has not been turned off. */
export function isOn({ name, isOptIn }: StrictRule): boolean {
  const switches: 'all' | Partial<Record<string, boolean>> | undefined = settings.rules;
  return switches === 'all' || (switches?.[name] ?? (!isOptIn || kindOfRun === 'audit'));
}
