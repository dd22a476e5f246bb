import * as callOrder from './call-order.ts';
import * as calls from './calls.ts';
import * as choices from './choices.ts';
import * as comparisons from './comparisons.ts';
import * as containment from './containment.ts';
import * as equality from './equality.ts';
import type { Matcher } from './matcher.ts';
import * as returns from './returns.ts';
import { toBeInstanceOf } from './to-be-instance-of.ts';
import { toBeTypeOf } from './to-be-type-of.ts';
import { toHaveLength } from './to-have-length.ts';
import { toHaveProperty } from './to-have-property.ts';
import { toMatch } from './to-match.ts';
import { toThrow } from './to-throw.ts';
import * as truthiness from './truthiness.ts';

/** The names that Jest 29 had, and Jest 30 removed. */
export const aliases: Readonly<Record<string, Matcher>> = {
  lastCalledWith: calls.toHaveBeenLastCalledWith,
  lastReturnedWith: returns.toHaveLastReturnedWith,
  nthCalledWith: calls.toHaveBeenNthCalledWith,
  nthReturnedWith: returns.toHaveNthReturnedWith,
  toBeCalled: calls.toHaveBeenCalled,
  toBeCalledTimes: calls.toHaveBeenCalledTimes,
  toBeCalledWith: calls.toHaveBeenCalledWith,
  toReturn: returns.toHaveReturned,
  toReturnTimes: returns.toHaveReturnedTimes,
  toReturnWith: returns.toHaveReturnedWith,
  toThrowError: toThrow,
};

export const builtIns: Readonly<Record<string, Matcher>> = {
  ...equality,
  ...truthiness,
  ...comparisons,
  ...containment,
  toBeInstanceOf,
  toHaveLength,
  toHaveProperty,
  toMatch,
  toThrow,
  toBeTypeOf,
  ...choices,
  ...callOrder,
  ...calls,
  ...returns,
  ...aliases,
};
