import {
  doubted,
  type ExpectationResult,
  explained,
  type MatcherContext,
  useIn,
} from '@tellwhy/expect';
import { firstLine, glance, joinTokens, type Token, token } from '@tellwhy/print';
import type { Pair } from '../compare/edits.ts';
import { textsIn } from '../compare/skipped-text.ts';
import { type Eventually, whenReady } from '../compare/trees.ts';
import type { TreeAnswer } from './question.ts';

/** The result of a chained matcher. `advice` goes below a failure that is not negated. */
export function resultOf(
  context: MatcherContext,
  name: string,
  finding: Eventually<TreeAnswer>,
  advice: Token[] = [],
): ExpectationResult {
  const heading = (): Token[] => firstLine(useIn(context, name), {});
  return whenReady(finding, ({ holds, explain, differences, skippedText }) => {
    const result = explained(holds, heading, () => {
      const blocks = [explain(), holds ? [] : advice];
      return {
        tokens: joinTokens(
          blocks.filter(({ length }) => length > 0),
          '\n\n',
        ),
        differences: differences(),
      };
    });
    return doubted(result, {
      rule: 'skipped-text',
      find() {
        const pair = skippedText();
        return pair && [heading(), textsOf(pair)];
      },
    });
  });
}

function textsOf({ actual, expected }: Pair): Token[] {
  return [
    token('Expected texts: '),
    ...glance(textsIn(expected)),
    token('\nReceived texts: '),
    ...glance(textsIn(actual)),
  ];
}
