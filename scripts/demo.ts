import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

interface Report {
  testResults: {
    assertionResults: { fullName: string; status: string; failureMessages: string[] }[];
  }[];
}

const RUNNERS: Record<string, string[]> = {
  "Jest, with preset: 'tellwhy'": ['node_modules/jest/bin/jest.js', '--verbose', '--json'],
  'Vitest, with plugins: [tellwhy()]': [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--reporter=verbose',
    '--reporter=json',
  ],
};

const example = fileURLToPath(new URL('../examples/shop', import.meta.url));

function runExample(command: string[]): Report {
  const folder = mkdtempSync(join(tmpdir(), 'tellwhy-demo-'));
  const report = join(folder, 'report.json');
  try {
    spawnSync(process.execPath, [...command, `--outputFile=${report}`], {
      cwd: example,
      stdio: 'inherit',
    });
    return JSON.parse(readFileSync(report, 'utf8'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Checks the runner's report. Its exit code is of no use, as some tests fail on purpose. */
function wentAsMeant({ testResults }: Report): boolean {
  const tests = testResults.flatMap((file) => file.assertionResults);
  return (
    tests.some(({ failureMessages }) => failureMessages.join().includes('[617].home.zip')) &&
    tests.every(
      ({ fullName, status }) => status === (fullName.includes('on purpose') ? 'failed' : 'passed'),
    )
  );
}

for (const [title, command] of Object.entries(RUNNERS)) {
  console.log(`\n━━━ ${title} ━━━\n`);
  if (!wentAsMeant(runExample(command)))
    throw new Error(`The example did not go as meant under ${title}.`);
}
console.log('\nThe failures above are on purpose. The suite is examples/shop/shop.test.js.');
