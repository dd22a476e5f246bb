// The matchers of tellwhy/tree, for a program in which no file imports it.
import '../dist/types/entries/tree.js';
