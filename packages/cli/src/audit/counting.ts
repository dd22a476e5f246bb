import { RULES } from '@tellwhy/expect';
import { count } from '@tellwhy/print';
import { Refusal } from '../refusal.ts';
import type { Baseline } from './baseline.ts';
import type { AuditFinding } from './findings.ts';

/**
 * Returns a test of whether a sure finding changes the exit code. An upgrade must not turn an audit
 * red, so what 0.1.0 could not find counts only if `--rules` names its rule, or the baseline knew it.
 */
export function countingBy(
  flag: string | undefined,
  baseline: Baseline | undefined,
): (finding: AuditFinding) => boolean {
  const named = flag?.split(',').map((name) => name.trim()) ?? [];
  const wrong = named.find((name) => name !== 'all' && !Object.hasOwn(RULES, name));
  if (wrong !== undefined)
    throw new Refusal(
      `There is no rule ${JSON.stringify(wrong)}. --rules takes "all", or some of these with commas between them: ${Object.keys(RULES).join(', ')}.`,
    );
  const asked = new Set([...named, ...(baseline?.rules ?? [])]);
  return ({ rule, sighting }) => !sighting.isAdded || named.includes('all') || asked.has(rule);
}

/** The last line of a report with findings that did not count. */
export function howToCount({ length }: readonly AuditFinding[]): string[] {
  if (length === 0) return [];
  const them = length === 1 ? 'it' : 'them';
  return [
    `${count(length, 'finding')} of newer rules did not change the exit code. To count ${them}, add --rules all.`,
  ];
}
