export { elementAdapter } from './elements.ts';
export type { EventInit } from './events.ts';
export { reactMatchers } from './matchers.ts';
export { cleanup, render, shallow } from './render.ts';
export { reactSentences } from './sentences.ts';
export { viewAdapter } from './subjects.ts';
export type { View } from './view.ts';
