import { parseArgs } from 'node:util';
import { Refusal } from './refusal.ts';

export const HELP = `Usage: tellwhy audit [options] -- <test command>

Runs the tests, and lists the assertions that pass by accident. No test ends differently.

Options:
  --json FILE      Write the findings to FILE
  --baseline FILE  Count only the findings that FILE, written by --json, does not have
  -h, --help       Show this text

Exit code:
  0  No false pass was found, or no new one
  1  False passes were found
  2  Tellwhy was not switched on in the tests, or the audit could not be run

Example:
  npx tellwhy audit -- npm test
`;

export interface Options {
  readonly command: readonly string[];
  readonly json?: string;
  readonly baseline?: string;
}

/** Nothing when help is asked for. */
export function optionsOf(args: readonly string[]): Options | undefined {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const { values, positionals } = parse(args.slice(0, end));
  if (values.help) return undefined;
  const command = args.slice(end + 1);
  if (positionals[0] !== 'audit') throw misuse('The only command is "audit".');
  if (positionals.length > 1 || command.length === 0)
    throw misuse('Put the test command after "--".');
  return { ...values, command };
}

function parse(args: string[]): {
  values: Omit<Options, 'command'> & { help?: boolean };
  positionals: string[];
} {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        json: { type: 'string' },
        baseline: { type: 'string' },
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
