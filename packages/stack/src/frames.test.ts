import { expect, test } from 'vitest';
import { editFrames, framesIn, ownerOf, traceOf, usersFrame } from './index.ts';

test.each([
  ['/app/(shop)/a.test.js:1:2', '', '/app/(shop)/a.test.js', 1],
  ['/my shop (old)/a.js:1:2', '', '/my shop (old)/a.js', 1],
  ['Object.<anonymous> (/my shop (old)/a.js:3:4)', 'Object.<anonymous>', '/my shop (old)/a.js', 3],
  ['Object.adds (twice) (/a/b.js:1:2)', 'Object.adds (twice)', '/a/b.js', 1],
  ['async pay (C:\\Programs (x86)\\a.js:5:6)', 'pay', 'C:\\Programs (x86)\\a.js', 5],
  ['async file:///a/b%20c.mjs:7:8', '', '/a/b c.mjs', 7],
  ['pay (src/a.js:7:8)', 'pay', 'src/a.js', 7],
  ['Array.forEach (<anonymous>)', 'Array.forEach', '', 0],
  ['async Promise.all (index 0)', 'Promise.all', '', 0],
  ['eval (eval at pay (/a/b.js:1:2), <anonymous>:3:4)', 'eval', '', 0],
])('reads the frame %s', (call, name, path, line) => {
  const isAsync = call.startsWith('async');
  expect(framesIn(`Error: no\n    at ${call}`)).toMatchObject([{ name, path, line, isAsync }]);
});

test.each([
  ['/shop/dist/index.cjs', 'user'],
  ['/shop/node_modules/tellwhy/dist/parts/core.js', 'tellwhy'],
  ['C:\\shop\\node_modules\\jest-circus\\build\\run.js', 'runner'],
  ['node:internal/test_runner/test', 'runner'],
  ['/shop/node_modules/mocha/node_modules/diff/index.js', 'library'],
  ['node:internal/timers', 'runtime'],
  ['', 'runtime'],
])('the code in %j belongs to the %s', (path, owner) => {
  expect(ownerOf({ path })).toBe(owner);
});

test("a stack that the message quotes is not taken for the error's own", () => {
  const message = 'It threw\n    at /shop/cart.js:1:1';
  const stack = `Error: ${message}\n    at /shop/node_modules/a/b.js:2:2\n    at /shop/a.test.js:3:3`;
  expect(usersFrame(framesIn(traceOf({ message, stack })))).toMatchObject({ line: 3 });
});

test('editing the frames leaves a message alone that holds a stack of its own', () => {
  const message = 'inner\n    at a (/a.js:1:1)';
  const stack = `Error: ${message}\n    at b (/b.js:2:1)\n    at c (/c.js:3:1)`;
  const error = Object.assign(new Error(message), { stack });
  editFrames(error, (frames) => frames.slice(1));
  expect(error.stack).toBe(`Error: ${message}\n    at c (/c.js:3:1)`);
});
