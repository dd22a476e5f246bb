/** The part of Jest's `jest` object that is used here. */
export interface JestObject {
  fn(): { mock: object; mockName(name: string): unknown; getMockName(): string };
  spyOn(object: object, key: string): unknown;
  advanceTimersByTime(milliseconds: number): void;
  /** Jest 28 does not have this method. */
  now?(): number;
}

/**
 * Jest loads this module with a `require` that knows no `@jest/globals`, and with no `jest` in
 * scope under `injectGlobals: false`. A `require` made inside its sandbox does know it.
 */
export function findJestObject(): JestObject | undefined {
  try {
    return require('node:module').createRequire(__filename)('@jest/globals').jest;
  } catch {
    // This code is not running inside Jest.
    return undefined;
  }
}

/**
 * Guesses Jest's major version, which a test cannot read. Versions 29.0 to 29.4 count as 28, whose
 * rules their matchers have.
 */
export function majorOf(jest: JestObject): number {
  if (!('genMockFromModule' in jest)) return 30;
  if ('isolateModulesAsync' in jest) return 29;
  return 'contexts' in jest.fn().mock ? 28 : 27;
}
