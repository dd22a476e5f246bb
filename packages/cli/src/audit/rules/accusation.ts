import type { Judgement, RuleName } from '@tellwhy/expect';
import type { AuditedTest, CodePlace } from '@tellwhy/journal';

/** What a rule of the command holds against some tests at one place. */
export interface Accusation extends Judgement {
  readonly rule: RuleName;
  readonly place: CodePlace;
  readonly tests: readonly AuditedTest[];
}
