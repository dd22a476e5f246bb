import { isArray, isObject, keysOf } from '@tellwhy/equality/values';
import { count } from '../output/size.ts';
import { wholeIfSmall } from '../values/small.ts';
import { accountFor, type Cause, directFindings, recordIn, type Site } from './cause.ts';

/**
 * Shows two objects or lists that have nothing in common as two whole values, and not part by part.
 */
export const unrelated: Cause = (site) => {
  const { place, found } = site;
  // Below the root, one or two differences are clearer when each has its own path.
  if (place.parent !== undefined && found.length < 3) return undefined;
  if (directFindings(site).length < found.length) return undefined;
  const text = ofRecords(site) ?? ofLists(site);
  return text === undefined ? undefined : accountFor(site, { id: 'unrelated', text, isBare: true });
};

function ofRecords({ place, found }: Site): string | undefined {
  const [expected, received] = [place.expected, place.received].map(recordIn);
  if (expected === undefined || received === undefined) return undefined;
  const keys = keysOf(expected);
  // A key that holds `undefined`, or is not enumerable, has an explanation of its own.
  const isSubtle = found.some(
    ({ place: at }) => at.expected === undefined && at.received === undefined,
  );
  if (keys.length === 0 || isSubtle || keys.some((key) => key in received)) return undefined;
  if (keysOf(received).length === 0) return 'the received object has no keys';
  return keys.length === 1
    ? 'the received object has other keys, and not the expected one'
    : 'the received object has none of the expected keys';
}

function ofLists({ place: { expected, received }, found, noun }: Site): string | undefined {
  if (!isArray(expected) || !isArray(received)) return undefined;
  if (found.some(({ kind, place }) => kind === 'moved' || typeof place.step !== 'number'))
    return undefined;
  const sizes = `expected ${count(expected.length, noun)}, received ${received.length || 'none'}`;
  if (expected.length === 0 || received.length === 0) return sizes;

  const wrong = found.filter(({ kind }) => kind !== 'unexpected');
  const isPlain = found.every(
    ({ place }) => !isObject(place.expected) || !isObject(place.received),
  );
  const areSmall = [expected, received].every((list) => wholeIfSmall(list, 100) !== undefined);
  if (wrong.length < expected.length || found.length < 2 || !isPlain || !areSmall) return undefined;
  if (expected.length !== received.length) return sizes;
  return `${expected.length > 2 ? `all ${expected.length}` : 'both'} ${noun}s differ`;
}
