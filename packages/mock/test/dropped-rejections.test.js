import { setImmediate } from 'node:timers/promises';
import { ModuleMocker } from 'jest-mock';
import { expect, onTestFinished, test } from 'vitest';
import { jest } from '../src/index.ts';
import { transcriptOf } from './mock-scripts.js';

/** Vitest leaves unhandled rejections to a second listener. */
async function unhandledAfter(action) {
  const reasons = [];
  const listener = (reason) => reasons.push(reason);
  process.on('unhandledRejection', listener);
  onTestFinished(() => process.off('unhandledRejection', listener));
  await action();
  await setImmediate();
  return [...reasons];
}

test.each([
  ['jest-mock', ['refused'], new ModuleMocker(globalThis)],
  ['Tellwhy', [], jest],
])('in %s, a setter that is made to reject leaves %j unhandled', async (_, reasons, mocker) => {
  const dial = { set level(_) {} };
  mocker.spyOn(dial, 'level', 'set').mockRejectedValue('refused');
  expect(await unhandledAfter(() => Reflect.set(dial, 'level', 1))).toEqual(reasons);
});

test('a script leaves none, even from a spy that it no longer holds', async () => {
  const script = [
    "m[0] = M.spyOn(o, 'level', 'set')",
    'm[0].mockRejectedValue(1)',
    'm[0] = M.fn()',
    'o.level = 1',
  ];
  expect(await unhandledAfter(() => transcriptOf(script, new ModuleMocker(globalThis)))).toEqual(
    [],
  );
});
