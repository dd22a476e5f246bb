import { attempt } from '@tellwhy/equality/runtime';
import type { Token } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
import { explained } from '../extend/explained.ts';
import type { AssertionError } from '../report/assertion-error.ts';
import { strictSentence } from '../report/failures.ts';
import { settings } from '../settings.ts';
import { session } from '../state.ts';
import type { SyncExpectationResult } from '../types/extend.ts';
import { enforce } from './enforce.ts';
import { isOn } from './is-on.ts';
import { RULES, type RuleName } from './rules.ts';

// Strict mode for our own matchers that are added with `extend`.

interface Doubt {
  readonly rule: RuleName;
  /**
   * Returns the first line and the evidence if the pass breaks the rule, and otherwise undefined.
   */
  find(): [heading: readonly Token[], evidence: readonly Token[]] | undefined;
}

const DOUBT = Symbol.for('tellwhy.doubt');

/** Attaches a check for strict mode to a result. It costs nothing while the rule is off. */
export function doubted(result: SyncExpectationResult, doubt: Doubt): SyncExpectationResult {
  return Object.defineProperty(result, DOUBT, { value: doubt });
}

/** Runs that check on a result that has passed. Returns the error to fail with, if any. */
export function auditResult(
  result: SyncExpectationResult,
  describe: (falsePass: SyncExpectationResult) => AssertionError,
): AssertionError | undefined {
  if (settings.strict === false || !result.pass) return undefined;
  const doubt: Doubt | undefined = Reflect.get(result, DOUBT);
  if (doubt === undefined || !isOn(RULES[doubt.rule])) return undefined;
  const found = attempt(doubt.find);
  if (found === undefined) return undefined;
  const rule = RULES[doubt.rule];
  const [heading, evidence] = found;
  const blocks = [
    [print.token(strictSentence(rule))],
    evidence,
    [print.token(rule.remedy, 'advice')],
    [print.token(`Rule: ${rule.name}`)],
  ];
  const error = describe(
    explained(
      false,
      () => heading,
      () => ({ tokens: print.joinTokens(blocks, '\n\n') }),
    ),
  );
  return enforce(error, rule, session.runner.testName());
}
