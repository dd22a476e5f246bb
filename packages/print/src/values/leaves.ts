import { type Fields, isDomNode, isObject, tagOf } from '@tellwhy/equality';
import { type Token, token } from '../output/token.ts';
import { nameOfFunction, tidyName } from './names.ts';
import { printPrimitive } from './primitives.ts';

export function printFunction(value: Fields): Token[] {
  if (value._isMockFunction === true)
    return [token(`[MockFunction ${tidyName(mockName(value))}]`, 'class')];
  const isClass = Function.prototype.toString.call(value).startsWith('class');
  return [token(`[${isClass ? 'class' : 'Function'} ${nameOfFunction(value)}]`, 'class')];
}

function mockName(mock: Fields): string {
  return typeof mock.getMockName === 'function' ? String(mock.getMockName()) : '';
}

/** Objects that are shown as one piece of text, and not by their keys. */
export function printLeafObject(value: Fields, room: number): Token[] | undefined {
  if (isDomNode(value)) return [token(tidyName(markupOf(value), room), 'string')];
  const tag = tagOf(value).slice('[object '.length, -1);
  switch (tag) {
    case 'Date': {
      const time = Date.prototype.getTime.call(value);
      return [
        token(
          Number.isNaN(time) ? 'Invalid Date' : Date.prototype.toISOString.call(value),
          'number',
        ),
      ];
    }
    case 'RegExp':
      return [token(tidyName(`/${value.source}/${value.flags}`, room), 'string')];
    case 'URL':
    case 'URLSearchParams':
      return call(tag, String(value), room);
    case 'BigInt':
    case 'Boolean':
    case 'Number':
    case 'String':
    case 'Symbol':
      return isObject(value.valueOf()) ? undefined : call(tag, value.valueOf(), room);
    case 'Window':
    case 'global':
      return [token(`[${tag}]`, 'class')];
    default:
      return tag.startsWith('Temporal.') ? call(tag, String(value), room) : undefined;
  }
}

function call(name: string, argument: unknown, room: number): Token[] {
  return [
    token(tidyName(name), 'class'),
    token('('),
    ...printPrimitive(argument, room),
    token(')'),
  ];
}

export function markupOf(node: Fields): string {
  if (typeof node.outerHTML === 'string') return node.outerHTML;
  return typeof node.data === 'string' ? `${node.nodeName} "${node.data}"` : String(node.nodeName);
}
