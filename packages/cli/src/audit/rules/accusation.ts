import type { Judgement, RuleName } from '@tellwhy/expect';
import type { AuditedTest, CodePlace } from '@tellwhy/journal';

/** A false pass that a whole-run rule has found at one place, with the tests that it concerns. */
export interface Accusation extends Judgement {
  readonly rule: RuleName;
  readonly place: CodePlace;
  readonly tests: readonly AuditedTest[];
}
