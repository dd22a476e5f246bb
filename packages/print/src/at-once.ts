// What `/late` gives in ES modules, which cannot load late. The CommonJS build takes `late.ts`.
export * as print from './index.ts';
