// This is `@tellwhy/watch/late` for ES modules, which cannot load on first use. The CommonJS build
// uses `late.ts`.
export * as watch from './index.ts';
