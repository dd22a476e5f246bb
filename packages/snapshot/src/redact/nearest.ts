import { MapKey, Position, type Step } from '@tellwhy/equality';
import { describeType, slipsBetween, spellPath } from '@tellwhy/print';
import { open } from './parts.ts';

/** At most this many places of the value are searched, from the top down. */
const MOST_PLACES = 20_000;

/** The error for a path that matches nothing in `value`. It names the path there that is spelled most like it. */
export function unmatched(path: string, value: unknown): Error {
  const paths = pathsIn(value, path);
  const distances = paths.map((other) => slipsBetween(path, other.slice(0, 2 * path.length + 20)));
  const nearest = paths[distances.indexOf(Math.min(...distances))];
  const advice =
    nearest === undefined
      ? `The value is ${describeType(value)} with no parts.`
      : `The nearest path is ${nearest}.`;
  return new Error(`redact() found nothing at ${path}. ${advice}`);
}

/** The paths of `value`, spelled with `[*]` and `**` where `model` has them. */
function pathsIn(value: unknown, model: string): string[] {
  const paths = new Set<string>();
  const seen = new Set<unknown>();
  const places: [part: unknown, steps: Step[]][] = [[value, []]];
  for (const [part, steps] of places) {
    if (seen.has(part) || places.length > MOST_PLACES) continue;
    seen.add(part);
    for (const [step, inner] of open(part)?.parts.slice(0, MOST_PLACES) ?? []) {
      places.push([inner, [...steps, step]]);
      const isKey = !(
        typeof step === 'number' ||
        step instanceof Position ||
        step instanceof MapKey
      );
      if (model.startsWith('**') && isKey) paths.add(spellPath([step], '**'));
      const whole = spellPath([...steps, step]);
      paths.add(/\[\d+\]/.test(model) ? whole : whole.replace(/\[\d+\]/g, '[*]'));
    }
  }
  return [...paths];
}
