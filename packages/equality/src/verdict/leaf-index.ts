import { type Fields, isMatcher, isObject, isPrimitive, isView } from '../recognise.ts';
import { OwnMap } from '../runtime/intrinsics.ts';
import { isOffLimits } from '../strict/inert.ts';

const MAX_LEAVES = 60;

/** At most this many paths are indexed, as each costs a pass over all candidates. */
const MAX_PATHS = 12;

/** A primitive inside a value. */
export interface Leaf {
  readonly path: readonly string[];
  readonly value: unknown;
}

/**
 * Lists the primitives nearest the root of `needle`, including those in the samples of its
 * matchers.
 */
export function leavesOf(needle: unknown): Leaf[] {
  const parts: Leaf[] = [{ path: [], value: needle }];
  try {
    for (let index = 0; index < parts.length && parts.length < 4 * MAX_LEAVES; index++) {
      const { path, value } = parts[index];
      if (isOffLimits(value)) continue;
      const owner = isObject(value) && isMatcher(value) ? value.sample : value;
      if (!isObject(owner) || isView(owner) || isOffLimits(owner)) continue;
      for (const key of Object.keys(owner).slice(0, MAX_LEAVES))
        parts.push({ path: [...path, key], value: owner[key] });
    }
  } catch {
    // The leaves that could be read will do.
  }
  return parts.filter(({ value }) => isPrimitive(value)).slice(0, MAX_LEAVES);
}

export function valueAt(root: unknown, path: readonly string[]): unknown {
  try {
    let found = root;
    for (const key of path)
      found = isOffLimits(found, [key]) ? undefined : (found as Fields | undefined)?.[key];
    return found;
  } catch {
    return undefined;
  }
}

/** Finds candidates for a pattern, such as `objectContaining({ id })`, which has no fingerprint. */
export class LeafIndex {
  readonly #candidates: readonly unknown[];
  readonly #byPath = new OwnMap<string, Map<unknown, number[]>>();

  constructor(candidates: readonly unknown[]) {
    this.#candidates = candidates;
  }

  /** The indices of the candidates that have the rarest leaf of `needle`. */
  like(needle: unknown): readonly number[] {
    let rarest: readonly number[] | undefined;
    for (const { path, value } of leavesOf(needle)) {
      const group = this.#groupsAt(path)?.get(value);
      if (group !== undefined && group.length < (rarest?.length ?? Number.POSITIVE_INFINITY))
        rarest = group;
      if (rarest?.length === 1) break;
    }
    return rarest ?? [];
  }

  #groupsAt(path: readonly string[]): Map<unknown, number[]> | undefined {
    const name = path.join('.');
    if (this.#byPath.has(name) || this.#byPath.size === MAX_PATHS) return this.#byPath.get(name);
    const groups = new OwnMap<unknown, number[]>();
    for (const [index, candidate] of this.#candidates.entries()) {
      const value = valueAt(candidate, path);
      const group = groups.get(value);
      if (group === undefined) groups.set(value, [index]);
      else group.push(index);
    }
    this.#byPath.set(name, groups);
    return groups;
  }
}
