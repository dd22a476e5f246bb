import { parseArgs } from 'node:util';
import { Refusal } from './refusal.ts';

export const HELP = `Usage: tellwhy audit [options] -- <test command>

Runs the tests, and lists the assertions that pass by accident. No test ends differently.

Options:
  --json FILE             Write the findings to FILE
  --baseline FILE         Count only the findings that FILE, written by --json, does not have
  --ignore-test-failures  Exit with 0 in place of 3
  -h, --help              Show this text

Exit code:
  0  The tests passed, and no false pass was found, or no new one
  1  False passes were found
  2  Tellwhy was not switched on in the tests, or the audit could not be run
  3  The tests failed, and no false pass was found, or no new one

Example:
  npx tellwhy audit -- npm test
`;

export interface Options {
  readonly command: readonly string[];
  readonly json?: string;
  readonly baseline?: string;
  readonly ignoreTestFailures: boolean;
}

/** Nothing when help is asked for. */
export function optionsOf(args: readonly string[]): Options | undefined {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const { values, positionals } = parse(args.slice(0, end));
  if (values.help) return undefined;
  const command = args.slice(end + 1);
  if (positionals[0] !== 'audit') throw misuse('The only command is "audit".');
  if (positionals.length > 1 || !command[0]) throw misuse('Put the test command after "--".');
  const { json, baseline, 'ignore-test-failures': ignoreTestFailures = false } = values;
  return { command, json, baseline, ignoreTestFailures };
}

function parse(args: string[]): {
  values: { json?: string; baseline?: string; 'ignore-test-failures'?: boolean; help?: boolean };
  positionals: string[];
} {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        json: { type: 'string' },
        baseline: { type: 'string' },
        'ignore-test-failures': { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
      },
    });
  } catch (error) {
    // Node's further sentences are about its own way with "--".
    throw misuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function misuse(sentence: string): Refusal {
  return new Refusal(`${sentence}\n\n${HELP.trimEnd()}`);
}
