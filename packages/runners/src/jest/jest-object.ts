/** The part of Jest's `jest` object that is used here. */
export interface JestObject {
  fn(): { mock: object; mockName(name: string): unknown; getMockName(): string };
  spyOn(object: object, key: string): unknown;
  advanceTimersByTime(milliseconds: number): void;
  /** Jest 28 has none. */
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
    // Not inside Jest.
    return undefined;
  }
}

/** Jest does not tell a test its version. Before 29.5 its matchers have the rules of 28. */
export function majorOf(jest: JestObject): number {
  if (!('genMockFromModule' in jest)) return 30;
  if ('isolateModulesAsync' in jest) return 29;
  return 'contexts' in jest.fn().mock ? 28 : 27;
}
