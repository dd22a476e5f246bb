import { CALLED_WITH, Candidates, Comparison } from '@tellwhy/equality';
import { withCauses } from '../causes/find-causes.ts';
import type { CauseId } from '../causes/ids.ts';
import { spellPath } from '../differences/path.ts';
import { causeOf } from '../differences/reasons.ts';
import { BRIEF, count, type Limits } from '../output/size.ts';
import { joinTokens, restyle, type Token, token } from '../output/token.ts';
import { tidyName } from '../values/names.ts';
import { GLANCE, glance } from '../values/print-value.ts';
import { isSecretPath } from '../values/secrets.ts';
import { wholeIfSmall } from '../values/small.ts';

type Arguments = readonly unknown[];

export interface UnmatchedCall {
  readonly tokens: Token[];
  /** True when a stub misses the call only by a small mistake, such as letter case. */
  readonly isSlip: boolean;
}

const MOST_ARGUMENTS = 6;
const MOST_STUBS = 4;
const MOST_DIFFERENCES = 3;

const SLIPS = /^(?:letter-case|white-space|character|normalisation|line-endings|rounding)$/;

/** A call on one line, such as `findProduct("TEA")`. */
export function printCall(callee: string, args: Arguments): Token[] {
  const shown = args.slice(0, MOST_ARGUMENTS).map((argument) => brief(argument));
  if (shown.length < args.length) shown.push([token('…')]);
  return [token(`${callee && tidyName(callee)}(`), ...joinTokens(shown, ', '), token(')')];
}

/** Says that a call matched none of the `stubs`, and how the nearest of them differs. */
export function printUnmatchedCall(
  callee: string,
  args: Arguments,
  stubs: readonly Arguments[],
): UnmatchedCall {
  const call = restyle(printCall(callee, args), 'received');
  const say = (...rest: Token[]): UnmatchedCall => ({ tokens: [...call, ...rest], isSlip: false });
  const printStub = (stub: Arguments): Token[] => restyle(printCall('', stub), 'expected');
  if (stubs.length === 0) return say(token(' matched no stub; the mock has none.'));

  const nearest = new Candidates(stubs, args, CALLED_WITH).nearest();
  const likeliest = [...new Set([stubs[nearest.index], ...stubs.slice(0, 30)])];
  const gaps = likeliest.map((stub) => gapBetween(args, stub));
  const equal = gaps.find((gap) => gap.isNone);
  if (equal !== undefined) {
    const sentence = ': it had no value left, or an argument was changed after the call.';
    return say(token(' was not answered by the stub '), ...printStub(equal.stub), token(sentence));
  }

  const isClear = stubs.length === 1 || nearest.near.length === 1;
  const gap = gaps.find(({ isSlip }) => isSlip) ?? (isClear ? gaps[0] : undefined);
  if (gap === undefined) {
    const shown = likeliest.slice(0, MOST_STUBS).map(printStub);
    if (shown.length < stubs.length) shown.push([token(`… ${stubs.length - shown.length} more`)]);
    return say(token(' matched no stub; the stubs are '), ...joinTokens(shown, ', '));
  }
  const lead = gap.tokens.length > 0 ? '' : `the ${stubs.length > 1 ? 'nearest' : 'only one'} is `;
  const { tokens } = say(token(` matched no stub; ${lead}`), ...printStub(gap.stub), ...gap.tokens);
  return { tokens, isSlip: gap.isSlip };
}

interface Gap extends UnmatchedCall {
  readonly stub: Arguments;
  readonly isNone?: boolean;
}

/**
 * Says how a stub differs from a call. It has no tokens if a reader sees the difference at once.
 */
function gapBetween(args: Arguments, stub: Arguments): Gap {
  const say = (text: string, isSlip = false): Gap => ({ stub, tokens: [token(text)], isSlip });
  if (args.length !== stub.length)
    return say(` has ${count(stub.length, 'argument')}, not ${args.length}`);
  const findings = new Comparison(args, stub, CALLED_WITH).differences(50);
  const told = withCauses(findings, 'argument');
  if (told.length === 0) return { stub, tokens: [], isSlip: false, isNone: true };

  const causes = told.map((one) => one.account ?? causeOf(one));
  const areAll = (id: CauseId): boolean => causes.every((cause) => cause?.id === id);
  const isSlip = told.every(
    ({ account }, index) => (account && !account.isBare) || SLIPS.test(causes[index]?.id ?? ''),
  );
  const paths = told.map(({ place }) => {
    const steps = [];
    for (let at = place; at.parent !== undefined; at = at.parent)
      if (at.step !== undefined) steps.unshift(at.step);
    return steps;
  });
  const isShallow = paths.every((steps) => steps.length <= 1);
  if (isShallow && areAll('letter-case')) return say(' differs only in letter case', true);
  if (isShallow && isSlip && told.length === 1) return say(` differs: ${causes[0]?.text}`, true);
  if (isShallow && stub.every((one) => wholeIfSmall(one, 30))) return { stub, tokens: [], isSlip };

  const rows = told.slice(0, MOST_DIFFERENCES).flatMap(({ place, kind }, index) => {
    const isSecret = isSecretPath(paths[index]);
    const limits = { ...BRIEF, isSecret };
    const [wanted, got] = [place.expected, place.received].map((side) => brief(side, limits));
    const cause = isSecret || !isSlip ? [] : [token(` (${causes[index]?.text})`)];
    return [
      token('\n  '),
      token(spellPath(paths[index], 'arguments'), 'path'),
      ...(kind === 'missing'
        ? [token(' is missing')]
        : [token(' is '), ...restyle(got, 'received')]),
      ...(kind === 'unexpected'
        ? [token(', which the stub lacks')]
        : [token(', the stub has '), ...restyle(wanted, 'expected')]),
      ...cause,
    ];
  });
  const more = told.length > MOST_DIFFERENCES ? [token('\n  …')] : [];
  return { stub, tokens: [token(' differs:'), ...rows, ...more], isSlip };
}

function brief(value: unknown, limits: Limits = BRIEF): Token[] {
  return wholeIfSmall(value, 70, limits) ?? glance(value, { ...GLANCE, isSecret: limits.isSecret });
}
