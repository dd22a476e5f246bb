// This entry is not public: the setup file of the Vitest plugin loads it.
export { enterVitestInNode } from '@tellwhy/runners';
