export { enterJest } from './jest/adapter.ts';
export { jestPreset } from './jest/preset.ts';
export { enterVitest } from './vitest/adapter.ts';
export { type TellwhyPlugin, tellwhy } from './vitest/plugin.ts';
