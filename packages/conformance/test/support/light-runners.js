import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { installInto, mirror, run } from './project.js';

const NODE_REPORTER = `
  export default async function* (events) {
    const statuses = {};
    for await (const { type, data } of events) {
      if (!/^test:(pass|fail)$/.test(type) || data.details.type === 'suite') continue;
      statuses[data.name] = data.skip || data.todo ? 'pending' : type === 'test:pass' ? 'passed' : 'failed';
    }
    yield JSON.stringify(statuses);
  }`;

const MOCHA_REPORTER = `
  module.exports = class extends require('mocha').reporters.Spec {
    constructor(runner, options) {
      super(runner, options);
      const statuses = {};
      for (const [event, status] of Object.entries({ pass: 'passed', fail: 'failed', pending: 'pending' }))
        runner.on(event, (test) => { statuses[test.title] = status; });
      runner.on('end', () => require('fs').writeFileSync('report', JSON.stringify(statuses)));
    }
  };`;

function nodeTest(node) {
  return {
    imports:
      "import { afterEach, before as beforeAll, beforeEach, describe, it } from 'node:test';",
    command: (flags, files) => [
      node,
      ...['--import', 'tellwhy/node-test', '--test', ...flags],
      ...['--test-reporter=./reporter.mjs', '--test-reporter-destination=report'],
      ...['--test-reporter=spec', '--test-reporter-destination=stdout', ...files],
    ],
    filter: (title) => [`--test-name-pattern=${title}`],
    only: ['--test-only'],
    preload: '--import',
    statusesIn: JSON.parse,
  };
}

function mocha(...mode) {
  return {
    imports: 'const beforeAll = before;',
    command: (flags, files) => [
      process.execPath,
      ...['node_modules/mocha/bin/mocha.js', '--require', 'tellwhy/mocha', ...mode, ...flags],
      ...['--reporter', './reporter.cjs', ...files],
    ],
    filter: (title) => ['--grep', title],
    only: [],
    preload: '--require',
    statusesIn: JSON.parse,
  };
}

const bun = {
  imports: "import { afterEach, beforeAll, beforeEach, describe, it } from 'bun:test';",
  command: (flags, files) => [
    'node_modules/bun/bin/bun.exe',
    ...['test', '--preload', 'tellwhy/bun', '--reporter=junit', '--reporter-outfile=report'],
    ...flags,
    ...files.map((file) => `./${file}`),
  ],
  filter: (title) => ['-t', title],
  only: [],
  preload: '--preload',
  statusesIn(xml) {
    const entities = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", '#10': '\n' };
    const cases = xml.matchAll(/<testcase name="([^"]*)"[^>]*?(?:\/>|>\s*<(\w+))/g);
    return Object.fromEntries(
      Array.from(cases, ([, name, child]) => [
        name.replace(/&(#?\w+);/g, (_, entity) => entities[entity]),
        { failure: 'failed', skipped: 'pending' }[child] ?? 'passed',
      ]),
    );
  },
};

export const LIGHT_RUNNERS = {
  'node:test on Node 20': nodeTest(process.execPath),
  'node:test on Node 24': nodeTest('node_modules/node/bin/node'),
  Mocha: mocha(),
  'Mocha in parallel': mocha('--parallel', '--jobs=2'),
  Bun: bun,
};

/** Mocha resolves `--require` from its own folder, which a link would leave outside the project. */
function copyMocha(folder) {
  const target = join(folder, 'node_modules/mocha');
  const source = fs.realpathSync(target);
  fs.rmSync(target);
  mirror(source, target);
  fs.symlinkSync(dirname(source), join(target, 'node_modules'), 'junction');
}

/** A project for one of the runners above, or for the node:test of the Node at this path. In its files, the line `// imports` stands for them. */
export function createLightProject(name, files) {
  const runner = LIGHT_RUNNERS[name] ?? nodeTest(name);
  const imports = `import { expect, jest } from 'tellwhy'; ${runner.imports}`;
  const project = installInto('light', {
    'package.json': '{ "type": "module" }',
    'reporter.mjs': NODE_REPORTER,
    'reporter.cjs': MOCHA_REPORTER,
  });
  const { folder } = project;
  if (name.startsWith('Mocha')) copyMocha(folder);
  const write = (more) => {
    for (const [file, text] of Object.entries(more))
      project.write({
        [file]: typeof text === 'string' ? text.replace('// imports', imports) : text,
      });
  };
  write(files);

  return {
    ...project,
    runner,
    write,
    read: (file) => project.read(file).replace(imports, '// imports'),
    async test({ flags = [], env = {}, only, wrapper = [] } = {}) {
      fs.rmSync(join(folder, 'report'), { force: true });
      const tests = only ?? Object.keys(files).filter((file) => /\.test\.\w+$/.test(file));
      const [command, ...args] = [...wrapper, ...runner.command(flags, tests)];
      const result = await run(command, args, { cwd: folder, env });
      const report = project.has('report') ? project.read('report') : '';
      const statuses = report === '' ? {} : runner.statusesIn(report);
      return { ...result, text: stripVTControlCharacters(result.output), statuses };
    },
  };
}
