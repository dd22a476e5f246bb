export {
  cleanup,
  type EventInit,
  elementAdapter,
  reactMatchers,
  reactSentences,
  render,
  shallow,
  type View,
  viewAdapter,
} from '@tellwhy/react';
