import { loadExplanations } from '@tellwhy/expect';

// All that a passing assertion needs, as one file, because each file that Jest loads costs time.
export * from '@tellwhy/asymmetric';
export * from '@tellwhy/equality';
export * from '@tellwhy/equality/runtime';
export * from '@tellwhy/equality/strict';
export * from '@tellwhy/equality/values';
export * from '@tellwhy/equality/walk';
export * from '@tellwhy/expect';
export * from '@tellwhy/journal';
export * from '@tellwhy/mock';

// The copy has plain properties. esbuild puts two getters before each export, and `print` makes
// thousands of reads for one message.
module.exports = { ...module.exports };

loadExplanations();
