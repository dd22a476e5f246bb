import assert from 'node:assert';
import { people, person } from './data.ts';
import { loopOf, timeOf } from './timing.ts';
import type { Loose } from './workload.ts';

// This runs in a process of its own for each way to test an HTTP application, and writes the times
// as JSON.

/** Imports through a variable, so that the compiler does not look for the module's types. */
const load = (specifier: string): Promise<Loose> => import(specifier);

const { default: express } = await load('express');
const { expect } = await load('tellwhy');
const library = await load(process.argv[2]);
if (library.httpMatchers) expect.extend(library.httpMatchers);

const app = express()
  .use(express.json({ limit: '1mb' }))
  .get('/', (_: Loose, res: Loose) => res.json({ tea: 'Assam' }))
  .post('/', (req: Loose, res: Loose) => res.json(req.body));

function check(data: unknown, body: unknown): Promise<unknown> {
  if (library.httpMatchers)
    return expect(app).toYieldExchange({ request: { data }, response: { statusCode: 200, body } });
  const agent = library.default(app);
  return (data === undefined ? agent.get('/') : agent.post('/').send(data)).expect(200, body);
}

const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

const EXCHANGES: Record<string, [data: unknown, body: unknown]> = {
  'GET, a small object': [undefined, { tea: 'Assam' }],
  'POST, one record there and back': [person(7), asJson(person(7))],
  'POST, 1,000 records there and back': [people(1000), asJson(people(1000))],
};

const results: [string, number][] = [];
for (const [name, [data, body]] of Object.entries(EXCHANGES)) {
  await assert.rejects(async () => check(data, { tea: 'Mate' }));
  results.push([name, await timeOf(loopOf(() => check(data, body), true))]);
}
console.log(JSON.stringify(results));
