import type { Place } from '@tellwhy/equality';
import { keysOf } from '@tellwhy/equality/values';
import { simplify } from '../differences/spelling.ts';
import { type Account, type Cause, directFindings, recordIn, type Told } from './cause.ts';

/** The values under a misspelt key are compared up to this many differences. */
const MAX_BELOW = 2000;

/** Detects a key such as `user_id` or `UserID` in place of `userId`. */
export const keyCase: Cause = (site) => {
  const { place, found, recheck } = site;
  const [expected, received] = [place.expected, place.received].map(recordIn);
  if (expected === undefined || received === undefined) return undefined;
  const absent = directFindings(site).filter(
    ({ place: { step } }) => typeof step === 'string' && !(step in received),
  );
  if (absent.length === 0) return undefined;
  const spare = new Map(
    keysOf(received).flatMap((key) =>
      typeof key === 'string' && !(key in expected) ? [[simplify(key), key]] : [],
    ),
  );

  const told: Told[] = [];
  const explained = new Set<unknown>();
  for (const { place: wanted } of absent) {
    const name = String(wanted.step);
    const key = spare.get(simplify(name));
    if (key === undefined || explained.has(key)) continue;
    const pair: Place = { ...wanted, step: key, received: received[key] };
    const rest = recheck.differences(pair, wanted.rules ?? site.rules, MAX_BELOW);
    if (rest === undefined) continue;
    const account: Account = {
      id: 'key-case',
      text: 'the key is spelt in another case',
      summary: 'keys are spelt in another case',
      shown: { expected: name, received: key },
    };
    told.push({ kind: 'value', place: pair, account }, ...rest);
    explained.add(name).add(key);
  }
  if (told.length === 0) return undefined;
  const isExplained = ({ place: at }: Told): boolean =>
    at.parent === place && explained.has(at.step);
  return [...told, ...found.filter((finding) => !isExplained(finding))];
};
