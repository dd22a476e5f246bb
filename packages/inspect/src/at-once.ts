// This is `@tellwhy/inspect/late` for ES modules, which cannot load on first use. The CommonJS
// build uses `late.ts`.
export * as inspect from './index.ts';
