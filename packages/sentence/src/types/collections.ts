import type { Rules } from '@tellwhy/equality';
import { type Fields, isNativeCollection } from '@tellwhy/equality/values';
import { compareMaps, compareSets, type Walk } from '@tellwhy/equality/walk';
import { equalityJudge } from '../diffs/judge.ts';
import { diffEntries, diffMembers, unpaired } from '../diffs/members.ts';
import type { Pen } from '../pen/pen.ts';
import { drawn } from './inspect.ts';
import { inspectList } from './lists.ts';
import type { Inspect, Members } from './type.ts';

function collection(name: 'Set' | 'Map', compareMembers: typeof compareSets): Members {
  return {
    name,
    base: 'object',
    prefix: (output: Pen) => output.jsKeyword(`new ${name}`).text('(['),
    suffix: (output: Pen) => output.text('])'),
    compare(actual: Fields, expected: Fields, rules: Rules, walk: Walk): boolean {
      walk.ancestors.enter(actual, expected, rules, 'fence');
      return (
        (actual.size === expected.size || walk.mismatch('size', actual, expected, rules)) &&
        compareMembers(actual, expected, rules, walk, isNativeCollection(actual))
      );
    },
  };
}

export const SET: Members = {
  ...collection('Set', compareSets),
  inspect(set: Set<unknown>, depth: number, output: Pen, inspect: Inspect): Pen {
    return inspectList(this, set, { keys: set, total: set.size }, depth, output, (member) =>
      inspect(member),
    );
  },
  diff(actual: Set<unknown>, expected: Set<unknown>, output, ...tools): Pen {
    const judge = equalityJudge(...tools);
    return diffMembers(output, this, actual, unpaired([...actual], [...expected], judge), judge);
  },
};

export const MAP: Members = {
  ...collection('Map', compareMaps),
  property: (output: Pen, key: unknown, value: Pen) =>
    output.text('[').appendInspected(key).text(', ').append(value).amend(']'),
  inspect(map: Map<unknown, unknown>, depth: number, output: Pen, inspect: Inspect): Pen {
    return inspectList(this, map, { keys: map, total: map.size }, depth, output, ([key, value]) =>
      drawn(output, (pen) => this.property(pen, key, inspect(value))),
    );
  },
  diff(actual: Map<unknown, unknown>, expected: Map<unknown, unknown>, output, ...tools): Pen {
    const judge = equalityJudge(...tools);
    return diffEntries(output, this, actual, expected, judge, judge);
  },
};
