import { type MochaPlugin, mochaPlugin } from '@tellwhy/runners';

const plugin = mochaPlugin();

export const mochaHooks: MochaPlugin['mochaHooks'] = plugin.mochaHooks;
export const mochaGlobalSetup: () => void = plugin.mochaGlobalSetup;
export const mochaGlobalTeardown: () => void = plugin.mochaGlobalTeardown;
