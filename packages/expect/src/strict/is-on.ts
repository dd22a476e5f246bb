import { settings } from '../settings.ts';
import { isAudited } from './journal.ts';
import { RULES, type Rule, type RuleName } from './rules.ts';

/** An audit looks for every kind of false pass that has not been turned off. */
export function isOn(name: RuleName): boolean {
  const { rules } = settings;
  const rule: Rule = RULES[name];
  return rules === 'all' || (rules?.[name] ?? (!rule.isOptIn || isAudited()));
}
