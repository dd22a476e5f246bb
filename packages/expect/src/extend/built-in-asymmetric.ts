import { AsymmetricMatcher, spell } from '@tellwhy/asymmetric';
import type { Rules } from '@tellwhy/equality';
import { fromCallback } from '@tellwhy/equality/runtime';
import { noteSurplus, secondLook } from '@tellwhy/equality/strict';
import { markOpen, PARTS, type Walk } from '@tellwhy/equality/walk';
import { print } from '@tellwhy/print/late';
import { builtIns } from '../matchers/built-ins.ts';
import { type Matcher, type Misuse, misuseOf, subjectOf } from '../matchers/matcher.ts';
import { reportOf } from '../report/failures.ts';

/** A built-in matcher used as an asymmetric one, such as `expect.toBeGreaterThan(3)`. */
class BuiltIn extends AsymmetricMatcher<unknown[]> {
  private readonly name: string;

  constructor(name: string, args: unknown[], inverse: boolean) {
    super(args, inverse);
    this.name = name;
  }

  /** A value of the wrong type matches neither this nor its inverse, as it passes neither assertion. */
  asymmetricMatch(other: unknown): boolean {
    if (this.misuseOn(other) !== undefined) return false;
    return this.matcher.test(this.subjectOf(other), this.sample[0], this.sample) !== this.inverse;
  }

  /** A matcher that only compares hands its two values to the walk, so that differences keep their paths. */
  [PARTS](other: unknown, outer: Rules, walk: Walk): boolean | undefined {
    const { rules, test, audit, callsReceived } = this.matcher;
    if (rules !== undefined && !this.inverse && this.misuseOn(other) === undefined) {
      return walk.part(other, this.sample[0], rules.within(outer));
    }
    // A second look must not call the received function again, so it counts as a match.
    if ((outer.strict || secondLook.isQuiet) && callsReceived && typeof other === 'function')
      return true;
    if (this.misuseOn(other) !== undefined) return undefined;
    const subject = this.subjectOf(other);
    if (test(subject, this.sample[0], this.sample) === this.inverse) return undefined;
    const isDoubted =
      outer.strict && !this.inverse && audit?.(subject, this.sample[0], this.sample);
    return isDoubted ? undefined : true;
  }

  toString(): string {
    return this.inverse ? `not.${this.name}` : this.name;
  }

  override toAsymmetricMatcher(): string {
    return `${this}<${this.sample.map(spell).join(', ')}>`;
  }

  /**
   * Explains only comparisons and calls of mocks. Other rows would mostly repeat the expected and
   * received values.
   */
  override explainMismatch(other: unknown): string | undefined {
    const misuse = this.misuseOn(other);
    if (misuse !== undefined) return `The value must ${misuse.must}.`;
    if (this.matcher.callsReceived && typeof other === 'function') return undefined;
    const parts = this.matcher.explain(this.subjectOf(other), this.sample[0], this.sample);
    const addsFacts =
      typeof other === 'function' || parts.some(({ type }) => type === 'comparison');
    return addsFacts ? print.textOf(reportOf(parts, this.inverse).tokens) : undefined;
  }

  private get matcher(): Matcher {
    return builtIns[this.name];
  }

  private subjectOf(other: unknown): unknown {
    return subjectOf(this.matcher, other, this.sample, false);
  }

  /**
   * Returns a misuse that is about the received value. One about the matcher's own arguments is
   * thrown, as it is wrong for any value.
   */
  private misuseOn(other: unknown): Misuse | undefined {
    const misuse = misuseOf(this.matcher, other, this.sample, false);
    if (misuse === undefined || misuse.what === 'received value' || misuse.hint !== undefined)
      return misuse;
    throw fromCallback(
      new TypeError(
        `expect.${this}(): ${misuse.what} must ${misuse.must}. It was given ${spell(misuse.value)}.`,
      ),
    );
  }
}

markOpen(BuiltIn.prototype);

/** The asymmetric form of every built-in matcher, by name. */
export function asymmetricBuiltIns(
  inverse: boolean,
): Record<string, (...args: unknown[]) => AsymmetricMatcher> {
  const forms = Object.entries(builtIns).map(([name, { arity }]) => [
    name,
    (...args: unknown[]): AsymmetricMatcher =>
      noteSurplus(new BuiltIn(name, args, inverse), args, arity),
  ]);
  return Object.fromEntries(forms);
}
