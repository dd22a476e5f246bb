// This is `@tellwhy/print/late` for ES modules, which cannot load on first use. The CommonJS build
// uses `late.ts`.
export * as print from './index.ts';
