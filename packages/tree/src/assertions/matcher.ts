import { type ExpectationResult, explained, type MatcherContext, useIn } from '@tellwhy/expect';
import { firstLine, joinTokens, type Token } from '@tellwhy/print';
import { type Eventually, whenReady } from '../compare/trees.ts';
import type { Finding } from './question.ts';

/** The result of a chained matcher. `advice` goes below a failure that is not negated. */
export function resultOf(
  context: MatcherContext,
  name: string,
  finding: Eventually<Finding>,
  advice: Token[] = [],
): ExpectationResult {
  return whenReady(finding, ({ holds, explain }) =>
    explained(holds, () => {
      const blocks = [firstLine(useIn(context, name), {}), explain(), holds ? [] : advice];
      return {
        tokens: joinTokens(
          blocks.filter(({ length }) => length > 0),
          '\n\n',
        ),
      };
    }),
  );
}
