// The matchers of tellwhy/react, for a program in which no file imports it.
import '../dist/types/entries/react.js';
