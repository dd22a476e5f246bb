import { type Fields, isObject, isPrimitive, prototypeOf } from '@tellwhy/equality/values';
import { isProxy } from '@tellwhy/print';
import type { Known } from './debugger.ts';

// V8 refuses many getters of fetch and of the DOM, which fill a cache or call into Node. They are known
// to do no more, and the printer reads them too.

const CLASSES =
  /^(?:Response|Request|Headers|URL\w*|FormData|Node\w*|Document|\w*Element|Text|CharacterData|HTMLCollection|DOMTokenList)$/;

const QUESTIONS = /^(?:get|has|contains|getAttribute|hasAttribute|querySelector(?:All)?)$/;

/** Reads a plain property, a getter of the platform, or the records of a mock. */
export function readHarmlessly(owner: unknown, key: string): Known {
  if (isPrimitive(owner) || isProxy(owner)) return undefined;
  const own = (name: string): PropertyDescriptor =>
    Object.getOwnPropertyDescriptor(owner, name) ?? {};
  const isOfMock = key === 'mock' && own('_isMockFunction').value === true;
  const isHarmless = 'value' in own(key) || isOfMock || isOfPlatform(owner, key);
  return isHarmless ? { value: (owner as Fields)[key] } : undefined;
}

export function askOfPlatform(owner: unknown, key: string, args: readonly unknown[]): Known {
  if (!isOfPlatform(owner, key) || !QUESTIONS.test(key) || !args.every(isPrimitive))
    return undefined;
  return { value: Reflect.apply(owner[key] as () => unknown, owner, args) };
}

/** Whether `key` of `value` is the platform's own member, and not that of a subclass or a spy. */
function isOfPlatform(value: unknown, key: string): value is Fields {
  for (let owner = value; isObject(owner); owner = prototypeOf(owner)) {
    const member = Object.getOwnPropertyDescriptor(owner, key);
    if (member === undefined) continue;
    const tag = Object.getOwnPropertyDescriptor(owner, Symbol.toStringTag)?.value;
    return CLASSES.test(String(tag)) && !('mock' in Object(member.get ?? member.value));
  }
  return false;
}
