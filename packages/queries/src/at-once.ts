// This is `@tellwhy/queries/late` for ES modules, which cannot load on first use. The CommonJS
// build uses `late.ts`.
export * as queries from './index.ts';
