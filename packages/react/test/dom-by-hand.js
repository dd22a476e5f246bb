/** A set-up by hand: nothing but `window` and `document`. */
export const DOM = `import { JSDOM } from 'jsdom';
  globalThis.window = new JSDOM().window;
  globalThis.document = window.document;`;
