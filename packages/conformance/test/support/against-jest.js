import { assertionFor, outcomeOf } from './assertions.js';

const COMPARISON =
  /\)\.(toEqual|toStrictEqual|toMatchObject|toContainEqual|toHaveProperty|toThrow|toHave\w+With)\(/;

/** Runs generated assertions through Jest's `expect` and ours, and tallies where they disagree. */
export async function compareLibraries(oracle, ours, { from = 0, count }) {
  const counts = {
    passes: 0,
    failures: 0,
    sameFirstLines: 0,
    jestHadNoMessage: 0,
    jestHadNoVerdict: 0,
  };
  const lists = { verdicts: [], firstLines: [], unexplained: [], rereadGenerators: [] };

  for (let seed = from; seed < from + count; seed++) {
    const source = assertionFor(seed);
    const theirs = await outcomeOf(source, oracle);
    const mine = await outcomeOf(source, ours);
    const record = { seed, source, theirs: theirs.firstLine, ours: mine.firstLine };
    const crashed = theirs.verdict !== 'pass' && !theirs.firstLine.startsWith('expect(');

    if (mine.verdict === 'crash') {
      lists.verdicts.push(record);
    } else if ((theirs.verdict === 'pass') !== (mine.verdict === 'pass')) {
      if (crashed && (await failsBothWays(seed, theirs, oracle))) counts.jestHadNoVerdict++;
      else (mayRereadGenerator(source) ? lists.rereadGenerators : lists.verdicts).push(record);
    } else if (mine.verdict === 'pass') {
      counts.passes++;
    } else {
      counts.failures++;
      if (theirs.firstLine === mine.firstLine) counts.sameFirstLines++;
      else if (crashed) counts.jestHadNoMessage++;
      else lists.firstLines.push(record);
    }
    if (
      COMPARISON.test(source) &&
      !/\.(resolves|rejects)\./.test(source) &&
      lacksDifferences(mine)
    ) {
      lists.unexplained.push(record);
    }
  }
  return { ...counts, ...lists };
}

/** Jest also crashes while it words a failure. Then the opposite assertion passes. */
async function failsBothWays(seed, { verdict, firstLine }, oracle) {
  if (verdict !== 'crash' && !/^(Cannot (read|convert)|.*\.prototype)/.test(firstLine))
    return false;
  return (await outcomeOf(assertionFor(seed, { isFlipped: true }), oracle)).verdict !== 'pass';
}

/** In a Set or Map, Jest tries candidates again, and by then it has used a generator up. */
export function mayRereadGenerator(source) {
  return source.includes('h.generator()') && /h\.(set|map|immutable)\(/.test(source);
}

function lacksDifferences({ error }) {
  return error?.matcherResult?.pass === false && error.differences.length === 0;
}
