import { registeredTesters, type Tester } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isArray } from '@tellwhy/equality/values';
import { print } from '@tellwhy/print/late';
import { session } from '../state.ts';
import type { MatchersObject } from '../types/extend.ts';
import { matcherUtils } from './context.ts';
import { addCustomAssertion } from './custom-assertion.ts';
import { asymmetricForm } from './custom-asymmetric.ts';
import { isOwnMatcher } from './explained.ts';

/** Adds each matcher in every form: to the chain, to `expect` and to `expect.not`. */
export function extend(expect: { not: object }, matchers: MatchersObject): void {
  const entries = Object.entries(matchers);
  for (const [name, matcher] of entries) {
    if (typeof matcher !== 'function') {
      throw new TypeError(
        `expect.extend: \`${name}\` is not a valid matcher. Must be a function, is "${matcher === null ? 'null' : typeof matcher}"`,
      );
    }
  }
  // The utilities are loaded now, because the test that first reads `this.utils` may have mocked
  // the file system.
  if (!entries.every(([, matcher]) => isOwnMatcher(matcher))) attempt(matcherUtils);
  for (const [name, matcher] of entries) {
    addCustomAssertion(name, matcher);
    session.matchers[name] = matcher;
    for (const [owner, inverse] of [
      [expect, false],
      [expect.not, true],
    ] as const) {
      // Assignment will not do, because `name` and `length` are read-only on a function.
      Object.defineProperty(owner, name, {
        value: asymmetricForm(name, matcher, inverse),
        configurable: true,
        enumerable: true,
        writable: true,
      });
    }
  }
}

export function addEqualityTesters(testers: Tester[]): void {
  if (!isArray(testers)) {
    throw new TypeError(
      `expect.addEqualityTesters takes an array of testers. It was given ${print.describeType(testers)}.`,
    );
  }
  registeredTesters.push(...testers);
}
