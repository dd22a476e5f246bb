import { expect, test } from 'vitest';
import { spyOn } from './index.ts';

const namespace = await import('data:text/javascript,export function brew() {}');
const compiled = () =>
  Object.defineProperties({}, { __esModule: { value: true }, brew: { get: () => () => 'tea' } });

test.each(
  Object.entries({
    'a namespace': () => spyOn(namespace, 'brew'),
    'a compiled export': () => spyOn(compiled(), 'brew'),
    'the getter of a compiled export': () => spyOn(compiled(), 'brew', 'get'),
    'a frozen object': () => spyOn(Object.freeze({ brew() {} }), 'brew'),
    'a read-only method': () => spyOn(Object.defineProperty({}, 'brew', { value() {} }), 'brew'),
  }),
)('a refusal says why, and what to do: %s', (_, spy) => {
  expect(spy).toThrowErrorMatchingSnapshot();
});
