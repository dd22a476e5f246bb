import { type Fields, isObject } from '@tellwhy/equality/values';
import { token } from '../../output/token.ts';
import type { ValueKind } from '../kind.ts';
import { nameOfFunction, tidyName } from '../names.ts';

export const functionKind: ValueKind = {
  // A function with the `$$typeof` brand is a matcher, and is left to that kind.
  is: (value: Fields) =>
    !isObject(value as unknown) && !('$$typeof' in value && typeof value.$$typeof === 'symbol'),
  show: (value, printer) => printer.leaf(token(`[${titleOf(value)}]`, 'class')),
};

function titleOf(value: Fields): string {
  if (value._isMockFunction === true) {
    const name = typeof value.getMockName === 'function' ? String(value.getMockName()) : '';
    return `MockFunction ${tidyName(name)}`;
  }
  const isClass = Function.prototype.toString.call(value).startsWith('class');
  return `${isClass ? 'class' : 'Function'} ${nameOfFunction(value)}`;
}
