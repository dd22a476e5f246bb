export { enterBun } from './bun/adapter.ts';
export { expectPackage } from './jest/expect-package.ts';
export { jestPreset } from './jest/preset.ts';
export { type MochaPlugin, mochaPlugin } from './mocha/adapter.ts';
export { enterNodeTest } from './node-test/adapter.ts';
export { Reporter } from './reporter.ts';
export { enterVitestInNode } from './vitest/in-node.ts';
export { tellwhy } from './vitest/plugin.ts';
