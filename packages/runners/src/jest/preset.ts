export interface JestPreset {
  moduleNameMapper: Record<string, string>;
}

/** Unlike a setup file, the mapper also reaches the `expect` of `@jest/globals`. */
export function jestPreset(): JestPreset {
  return {
    moduleNameMapper:
      process.env.TELLWHY === 'off' ? {} : { '^expect$': require.resolve('./jest.cjs') },
  };
}
