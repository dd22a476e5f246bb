import unexpected from 'unexpected';
import ours from '../../../dist/sentence.mjs';
import { sentenceFor, verdictOf } from './sentences.js';

// A process of its own, because Unexpected leaves rejections unhandled, and callbacks throw late.
process.on('unhandledRejection', () => {});
process.on('uncaughtException', () => {});

const BATCH = 100;
const signatures = Object.values(unexpected.assertions);
const tally = { passes: 0, phrases: new Set(), differing: [] };

async function compare(seed) {
  const sentence = sentenceFor(seed, signatures, ours);
  const theirs = await verdictOf(unexpected, sentenceFor(seed, signatures, unexpected));
  const verdict = await verdictOf(ours, sentence);
  tally.phrases.add(sentence[1]);
  if (theirs) tally.passes++;
  if (verdict !== theirs) tally.differing.push({ seed, phrase: sentence[1], verdict });
}

for (let seed = 0; seed < Number(process.argv[2]); seed += BATCH)
  await Promise.all(Array.from({ length: BATCH }, (_, index) => compare(seed + index)));
console.log(JSON.stringify({ ...tally, phrases: tally.phrases.size }));
