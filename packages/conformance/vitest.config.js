import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      {
        test: { name: 'packages', dir: '..', include: ['*/src/**/*.test.ts'], testTimeout: 60_000 },
      },
      {
        test: {
          name: 'conformance',
          include: ['test/*.test.js'],
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
      {
        test: {
          name: 'browser',
          include: ['browser/*.test.js'],
          testTimeout: 60_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});
