import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { afterAll } from 'vitest';

export const repository = fileURLToPath(new URL('../../../..', import.meta.url));
export const conformance = join(repository, 'packages/conformance');

const folders = [];
afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
});

export function temporaryFolder(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tellwhy-')));
  folders.push(folder);
  write(folder, files);
  return folder;
}

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), text);
  }
}

/** The files of a folder in the `fixtures/` of a package. */
export function fixture(owner, name) {
  const folder = join(repository, 'packages', owner, 'fixtures', name);
  return Object.fromEntries(
    fs.readdirSync(folder).map((file) => [file, fs.readFileSync(join(folder, file), 'utf8')]),
  );
}

/** Runs a program as a user would, outside the runner that this test is in. */
export function run(command, args, { cwd, env }) {
  const outer = Object.entries(process.env).filter(
    ([name]) =>
      !/^(VITEST|TELLWHY_UPDATE|NODE_|TEST$|CI$|FORCE_|NO_COLOR|npm_|GITHUB_)/i.test(name),
  );
  return new Promise((resolve) => {
    const options = { cwd, env: { ...Object.fromEntries(outer), ...env }, maxBuffer: 2 ** 28 };
    execFile(command, args, options, (error, stdout, stderr) => {
      resolve({
        code: error === null ? 0 : (error.code ?? 1),
        stdout,
        stderr,
        output: stdout + stderr,
      });
    });
  });
}

/** Five in six of the package's files, and no program reads them but a compiler. */
const DECLARATIONS = join(repository, 'dist/types');

/** Copies a folder as hard links where it can, as pnpm does. So never write into the copy's files. */
export function mirror(source, target) {
  fs.mkdirSync(target, { recursive: true });
  for (const entry of fs.readdirSync(source, { withFileTypes: true })) {
    const paths = [source, target].map((folder) => join(folder, entry.name));
    if (entry.name === 'node_modules' || paths[0] === DECLARATIONS) continue;
    if (entry.isDirectory()) mirror(...paths);
    else linkOrCopy(...paths);
  }
}

function linkOrCopy(source, target) {
  try {
    fs.linkSync(source, target);
  } catch {
    // The temporary folder is on another disk.
    fs.copyFileSync(source, target);
  }
}

function link(project, owner, names) {
  for (const name of names) {
    const target = join(project, 'node_modules', name);
    if (fs.existsSync(target)) continue;
    fs.mkdirSync(dirname(target), { recursive: true });
    fs.symlinkSync(fs.realpathSync(join(owner, 'node_modules', name)), target, 'junction');
  }
}

/** Adds the packages of one more of `hosts/` to a project. */
export function linkHost(folder, host) {
  const hostFolder = join(conformance, 'hosts', host);
  link(folder, hostFolder, Object.keys(manifestOf(hostFolder).devDependencies));
}

function manifestOf(folder) {
  return JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'));
}

export function addDeclarations(folder) {
  mirror(DECLARATIONS, join(folder, 'node_modules/tellwhy/dist/types'));
}

/** A folder with one of `hosts/` installed, and the built package without its declarations. */
export function installInto(host, files) {
  const folder = temporaryFolder({ 'package.json': '{}', ...files });
  const installed = join(folder, 'node_modules/tellwhy');
  for (const name of manifestOf(repository).files)
    mirror(join(repository, name), join(installed, name));
  fs.copyFileSync(join(repository, 'package.json'), join(installed, 'package.json'));
  link(folder, repository, Object.keys(manifestOf(repository).dependencies));
  linkHost(folder, host);
  return {
    folder,
    read: (name) => fs.readFileSync(join(folder, name), 'utf8'),
    has: (name) => fs.existsSync(join(folder, name)),
    write: (more) => write(folder, more),
  };
}

/** The same for Jest or Vitest, with a way to run them. */
export function createProject(host, files) {
  const project = installInto(host, files);
  const { folder } = project;
  const node = host === 'vitest-5' ? join(folder, 'node_modules/node/bin/node') : process.execPath;
  const command = host.startsWith('jest')
    ? [
        'node_modules/jest/bin/jest.js',
        '--json',
        '--outputFile=report.json',
        `--cacheDirectory=${folder}/node_modules/.cache`,
      ]
    : [
        'node_modules/vitest/vitest.mjs',
        'run',
        '--reporter=default',
        '--reporter=json',
        '--outputFile=report.json',
      ];

  return {
    ...project,
    node: (args, env = {}) => run(node, args, { cwd: folder, env }),
    async test(args = [], env = {}) {
      fs.rmSync(join(folder, 'report.json'), { force: true });
      const result = await run(node, [...command, ...args], { cwd: folder, env });
      if (!fs.existsSync(join(folder, 'report.json')))
        throw new Error(`The runner wrote no report.\n${result.output}`);
      const files = JSON.parse(project.read('report.json')).testResults;
      return {
        ...result,
        text: stripVTControlCharacters(result.output),
        ...reportOf(files, folder),
        /** The report of some files alone, for checks that share a run. */
        of: (some) =>
          reportOf(
            files.filter(({ name }) => relative(folder, name) in some),
            folder,
          ),
      };
    },
  };
}

/** `statuses` and `messages` by the title of each test, and `failed` with a text for each failure. */
function reportOf(files, folder) {
  const report = { statuses: {}, messages: {}, failed: [] };
  for (const file of files) {
    if (file.assertionResults.length === 0)
      report.failed.push(`${relative(folder, file.name)}: ${file.message}`);
    for (const { title, status, failureMessages } of file.assertionResults) {
      report.statuses[title] = status;
      report.messages[title] = stripVTControlCharacters(failureMessages.join('\n'));
      if (status === 'failed') report.failed.push(`${title}: ${report.messages[title]}`);
    }
  }
  return report;
}

/** In the fixtures, the tests that are meant to fail say so in their titles. */
export function surprises({ statuses, failed }) {
  const passedWrongly = Object.keys(statuses).filter(
    (title) => title.startsWith('fails') && statuses[title] !== 'failed',
  );
  return [...failed.filter((text) => !text.startsWith('fails')), ...passedWrongly];
}
