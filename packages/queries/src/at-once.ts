// What `/late` gives in ES modules, which cannot load late. The CommonJS build takes `late.ts`.
export * as queries from './index.ts';
