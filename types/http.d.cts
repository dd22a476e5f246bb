// The matchers of tellwhy/http, for a program in which no file imports it.
import '../dist/types/entries/http.js';
