// Not public: the module that the Vitest plugin puts in place of `vitest` loads it.
export { enterVitest } from '@tellwhy/runners';
