import { accountFor, type Cause, directFindings, recordIn } from './cause.ts';
import { spellKey } from './lists.ts';

/** Detects `{ from: "Riga", to: "Turku" }` in place of `{ from: "Turku", to: "Riga" }`. */
export const swappedFields: Cause = (site) => {
  const { place, found, recheck, rules } = site;
  if (found.length !== 2 || recordIn(place.received) === undefined) return undefined;
  const [one, other] = directFindings(site)
    .filter(({ kind }) => kind === 'value' || kind === 'type')
    .map((finding) => finding.place);
  if (typeof one?.step !== 'string' || typeof other?.step !== 'string') return undefined;
  // Two booleans that are both wrong can look swapped by chance.
  if (typeof one.received === 'boolean') return undefined;
  const areSwapped =
    recheck.agree(one.received, other.expected, other.rules ?? rules) &&
    recheck.agree(other.received, one.expected, one.rules ?? rules);
  if (!areSwapped) return undefined;
  return accountFor(site, {
    id: 'swapped-fields',
    text: `the values of ${spellKey(one.step)} and ${spellKey(other.step)} are swapped`,
    shown: {
      expected: { [one.step]: one.expected, [other.step]: other.expected },
      received: { [one.step]: one.received, [other.step]: other.received },
    },
  });
};
