import { tellwhy } from 'tellwhy/vitest';
import { defineConfig } from 'vitest/config';

export default defineConfig({ plugins: [tellwhy()], test: { globals: true } });
