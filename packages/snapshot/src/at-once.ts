// This is `@tellwhy/snapshot/late` for ES modules, which cannot load on first use. The CommonJS
// build uses `late.ts`.
export * as snapshots from './index.ts';
