import { errorAt } from '@tellwhy/expect';
import type { Pen, Plugin, Scope, SentenceExpect } from '@tellwhy/sentence';
import type { Exchange } from './round-trip.ts';
import { type ExchangeSpec, judgeExchange } from './rulings.ts';

async function yieldExchange(expect: Scope, app: unknown, spec: ExchangeSpec): Promise<Exchange> {
  // The subject and the argument are left out: the diff shows the exchange, with its secrets
  // masked.
  expect.subjectOutput = (output: Pen) => output.jsFunctionName('the application');
  expect.argsOutput = [];
  const [ruling, result] = await judgeExchange(errorAt(yieldExchange), app, spec).catch((error) => {
    expect.errorMode = 'nested';
    return expect.fail(error);
  });
  if (ruling.holds) return result;
  const { tokens, cause } = ruling.explain();
  return expect.fail({
    originalError: cause,
    diff: (output) => Object.assign(output.appendTokens(tokens), { inline: false }),
  });
}

function installInto(expect: SentenceExpect): void {
  expect.addAssertion('<object> to yield exchange [satisfying] <object>', yieldExchange);
}

/**
 * The sentence for HTTP.
 *
 * @example
 * await sentence.clone().use(httpSentences)(app, 'to yield exchange', { request: '/', response: 200 });
 */
export const httpSentences: Plugin = { name: 'tellwhy/http', version: '1', installInto };
