import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addTypes } from '../../../conformance/test/support/compilers.js';
import {
  conformance,
  fixture,
  installInto,
  run,
} from '../../../conformance/test/support/project.js';

const TSC = join(conformance, 'hosts/jest-30/node_modules/typescript/bin/tsc');

async function compile(source) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    lib: ['es2022'],
    module: 'nodenext',
    types: [],
  };
  const { folder } = installInto('light', {
    'suite.ts': source,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['suite.ts'] }),
  });
  addTypes(folder, 'light');
  const { output } = await run(process.execPath, [TSC, '--diagnostics'], { cwd: folder });
  const instantiations = Number(/Instantiations: +(\d+)/.exec(output)[1]);
  return { errors: output.match(/^.*error TS.*/gm) ?? [], instantiations };
}

/** A client in the manner of Prisma's: each model has generic methods, and refers to two others. */
function client(models) {
  const names = Array.from({ length: models }, (_, index) => `m${index}`);
  const declarations = names.map((name, index) => {
    const [left, right] = [1, 7].map((step) => names[(index + step) % models]);
    return `interface Row_${name} { id: number; title: string; left: Row_${left}; right: Row_${right}[] }`;
  });
  const methods = Array.from(
    { length: 17 },
    (_, index) =>
      `find${index}<A extends Args<Row>>(args?: A): Promise<Picked<Row, A>> & Fluent<Row>;`,
  );
  return `
    import { mockDeep } from 'tellwhy';
    ${declarations.join('\n')}
    type Args<Row> = { select?: { [K in keyof Row]?: boolean | Args<Row[K]> }; where?: Partial<Row> };
    type Picked<Row, A> = A extends { select: infer S } ? Pick<Row, keyof S & keyof Row> : Row;
    type Fluent<Row> = { [K in keyof Row]: () => Promise<Row[K]> & Fluent<Row[K]> };
    interface Model<Row> { ${methods.join('\n')} }
    interface Client {
      ${names.map((name) => `${name}: Model<Row_${name}>;`).join('\n')}
      $transaction<R>(run: (client: Omit<Client, '$transaction'>) => Promise<R>): Promise<R>;
    }
    declare const row: Row_m1;`;
}

const USES = `
  const db = mockDeep<Client>();
  db.m1.find3.mockResolvedValue(row);
  db.$transaction.mockImplementation((run) => run(db));
  export const client: Client = db;`;

test('mocked interfaces are typed, and refuse what their types refuse', async () => {
  expect((await compile(fixture('mock', 'types')['interfaces.ts'])).errors).toEqual([]);
});

test('a mock of a large client costs the compiler little for each method', async () => {
  const plain = await compile(
    `${client(100)} declare const db: Client; db.$transaction(async () => db.m1.find3());`,
  );
  const mocked = await compile(client(100) + USES);
  expect(mocked.errors).toEqual([]);
  const forEachMethod = (mocked.instantiations - plain.instantiations) / (100 * 17);
  expect(forEachMethod).toBeLessThan(60);
});
