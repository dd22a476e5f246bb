import { Candidates, EQUAL } from '@tellwhy/equality';
import { isArray, isObject } from '@tellwhy/equality/values';
import { closestWord, isProxy, type Node } from '@tellwhy/print';
import type { Reader } from '../frame/reader.ts';
import { child, children, freeVariables, isMember, keyOf } from '../source/nodes.ts';
import { isOfEnvironment } from './telling.ts';

/** The item of a list that decided a search, or came nearest to that. */
export interface Decider {
  readonly index: number;
  readonly value: unknown;
  readonly remark: string;
}

type Decision = readonly [index: unknown, remark: string];

/** A list with fewer items can be read at a glance, so no item of it is singled out. */
const LONG = 6;

export function deciderOf(call: Node, reader: Reader): Decider | undefined {
  const callee = child(call, 'callee');
  const [argument, ...rest] = children(call, 'arguments');
  if (!isMember(callee) || argument === undefined || rest.length > 0) return undefined;
  const owner = child(callee, 'object');
  const items = reader.valueOf(owner)?.value;
  if (isProxy(items) || !isArray(items) || items.length < LONG || isOfEnvironment(owner, reader))
    return undefined;
  const [list, given] = [reader.codeOf(owner), reader.codeOf(argument)];
  if (list === undefined || given === undefined) return undefined;

  const ask = (code: string): unknown => reader.evaluate(`${list}.${code}`)?.value;
  const search = (method: string, remark: string, nearest: () => unknown): Decision => {
    const index = ask(`${method}(${given})`);
    return index === -1 ? [nearest(), 'This item is the nearest.'] : [index, remark];
  };
  const find = (): Decision => {
    const method = keyOf(callee) ?? '';
    if (method === 'every')
      return [
        ask(`findIndex((...all) => !${given}(...all))`),
        'This is the first item that fails.',
      ];
    if (/^(?:includes|indexOf|lastIndexOf)$/.test(method))
      return search('indexOf', 'This item is the one.', () =>
        nearestIn(ask('slice()'), reader.valueOf(argument)?.value),
      );
    if (!/^(?:some|filter|find(?:Last)?(?:Index)?)$/.test(method)) return [-1, ''];
    const [finder, which] = method.includes('Last')
      ? ['findLastIndex', 'last']
      : ['findIndex', 'first'];
    return search(finder, `This is the ${which} item that passes.`, () => {
      const sides = sidesOf(argument, reader);
      return sides && nearestIn(ask(`map(${sides.ofItem})`), sides.wanted);
    });
  };

  const [index, remark] = find();
  const item =
    typeof index === 'number' && index >= 0 ? reader.evaluate(`${list}[${index}]`) : undefined;
  return item && { index: Number(index), value: item.value, remark };
}

/**
 * For a test such as `(user) => user.name === wanted`, returns the code of a function that gives
 * the left side, and the value of the right side.
 */
function sidesOf(test: Node, reader: Reader): { ofItem: string; wanted: unknown } | undefined {
  const body = test.type === 'ArrowFunctionExpression' ? child(test, 'body') : undefined;
  if (body === undefined || !/^===?$/.test(String(body.operator))) return undefined;
  const outer = new Set(freeVariables(test));
  const isFixed = (side: Node): boolean =>
    freeVariables(side).every((variable) => outer.has(variable));
  const sides = [child(body, 'left'), child(body, 'right')];
  const [fixed, varying] = isFixed(sides[0]) ? sides : sides.toReversed();
  const wanted = isFixed(fixed) && !isFixed(varying) ? reader.valueOf(fixed) : undefined;
  const ofItem = wanted && reader.codeOf(test, new Map([[body, varying]]));
  return wanted && ofItem ? { ofItem, wanted: wanted.value } : undefined;
}

/**
 * Returns the index of the item nearest to `wanted`, or undefined if none is near or there is a
 * tie.
 */
function nearestIn(items: unknown, wanted: unknown): number | undefined {
  if (!isArray(items)) return undefined;
  if (isObject(wanted)) {
    const { near } = new Candidates(items, wanted, EQUAL).nearest();
    return near.length === 1 ? near[0] : undefined;
  }
  // An item with the same text in another type, such as `"7"` for `7`, is the nearest.
  const texts = items.map((item) =>
    isObject(item) || typeof item === 'function' ? '' : String(item),
  );
  const text = texts.includes(String(wanted)) ? String(wanted) : closestWord(String(wanted), texts);
  return text && texts.indexOf(text) === texts.lastIndexOf(text) ? texts.indexOf(text) : undefined;
}
