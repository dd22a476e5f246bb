import { jestPreset } from '@tellwhy/runners';

// Jest takes the exports of a preset for options, and warns of any that it does not know.
export const moduleNameMapper: Record<string, string> = jestPreset().moduleNameMapper;
