/**
 * The unmatched items of lists `a` and `b` between two matches. One of the two ranges may be empty.
 */
export interface Gap {
  readonly aStart: number;
  readonly aEnd: number;
  readonly bStart: number;
  readonly bEnd: number;
}

/** How far a chain of edits gets in each list, including the matches that follow its last edit. */
interface Reach {
  readonly a: number;
  readonly b: number;
  /** The last edit, as a gap of one item. */
  readonly edit: Gap | undefined;
  readonly previous: Reach | undefined;
}

/** Myers' algorithm is quadratic in the number of edits, so it stops at this many. */
const MAX_EDITS = 200;

/**
 * Matches as many items of two lists as possible, in order, and returns the gaps that remain. After
 * `MAX_EDITS` edits, the rest of both lists becomes one gap.
 */
export function align(
  aLength: number,
  bLength: number,
  same: (a: number, b: number) => boolean,
): Gap[] {
  let start = 0;
  let aEnd = aLength;
  let bEnd = bLength;
  while (start < aEnd && start < bEnd && same(start, start)) start++;
  while (start < aEnd && start < bEnd && same(aEnd - 1, bEnd - 1)) {
    aEnd--;
    bEnd--;
  }
  if (start === aEnd && start === bEnd) return [];
  const whole = { aStart: start, aEnd, bStart: start, bEnd };
  if (start === aEnd || start === bEnd) return [whole];

  const reach = furthestReach(whole, same);
  const gaps = [{ aStart: reach.a, aEnd, bStart: reach.b, bEnd }];
  for (let at: Reach | undefined = reach; at?.edit !== undefined; at = at.previous) {
    const next = gaps[gaps.length - 1];
    const touches = at.edit.aEnd === next.aStart && at.edit.bEnd === next.bStart;
    if (touches) Object.assign(next, { aStart: at.edit.aStart, bStart: at.edit.bStart });
    else gaps.push({ ...at.edit });
  }
  return gaps.reverse().filter((gap) => gap.aStart < gap.aEnd || gap.bStart < gap.bEnd);
}

function furthestReach(within: Gap, same: (a: number, b: number) => boolean): Reach {
  const { aStart, aEnd, bStart, bEnd } = within;
  // Lists of repeated items match along every diagonal, so the matches need a budget too.
  let budget = 4 * (aEnd + bEnd) + 100_000;
  let best: Reach = { a: aStart, b: bStart, edit: undefined, previous: undefined };
  let reaches: (Reach | undefined)[] = [best];

  for (let edits = 1; edits <= MAX_EDITS && budget > 0; edits++) {
    const previous = reaches;
    reaches = [];
    for (let diagonal = 0; diagonal <= edits; diagonal++) {
      const left = previous[diagonal - 1];
      const above = previous[diagonal];
      const canSkipA = left !== undefined && left.a < aEnd;
      const canSkipB = above !== undefined && above.b < bEnd;
      const skipsA = canSkipA && (!canSkipB || left.a >= above.a);
      const from = skipsA ? left : canSkipB ? above : undefined;
      if (from === undefined) continue;

      let a = from.a + Number(skipsA);
      let b = from.b + Number(!skipsA);
      const edit = { aStart: from.a, aEnd: a, bStart: from.b, bEnd: b };
      for (; a < aEnd && b < bEnd && same(a, b); a++, b++) budget--;
      const reach = { a, b, edit, previous: from };
      if (a === aEnd && b === bEnd) return reach;
      reaches[diagonal] = reach;
      if (isFurther(reach, best)) best = reach;
    }
  }
  return best;
}

/** When both went equally far, the one nearer the main diagonal counts as further. */
function isFurther(reach: Reach, other: Reach): boolean {
  const lead = reach.a + reach.b - (other.a + other.b);
  return lead > 0 || (lead === 0 && Math.abs(reach.a - reach.b) < Math.abs(other.a - other.b));
}
