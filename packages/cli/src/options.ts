import { type ParseArgsConfig, parseArgs } from 'node:util';
import { Refusal } from './refusal.ts';

export const HELP = `Usage: tellwhy explain [options] -- <test command>
       tellwhy audit [options] -- <test command>
       tellwhy accept [group…]

explain and audit run the tests once, and no test ends differently.

explain: ends with one report, in which failures with one cause are one group.
  --quiet                 Hold back the command's output, unless the report lacks something
  --json FILE             Write the failures and their groups to FILE
  --html FILE             Write the report as one page, in which values can be opened
  --suspects              Name the lines that failing tests run, and passing tests do not

  The exit code is the command's, or 2 if it passed and Tellwhy was not switched on.

audit: lists the assertions that pass by accident, and the tests that check nothing.
  --rules all|NAME,…      Let these rules change the exit code too. They are listed in any case
  --json FILE             Write the findings to FILE
  --baseline FILE         Count only the findings that FILE, written by --json, does not have
  --ignore-test-failures  Exit with 0 in place of 3

  Exit code:
  0  The tests passed, and no false pass was found, or no new one
  1  False passes were found that count
  2  Tellwhy was not switched on in the tests, or the audit could not be run
  3  The tests failed, and no false pass was found, or no new one

accept: stores these groups of snapshots from the last run of explain, and runs no test.
  Without a number it asks for each group in a terminal, and elsewhere only lists them.

  The exit code is 1 if a snapshot was refused, and 2 if there is no such group.

Example:
  npx tellwhy explain -- npm test
`;

const FLAGS = {
  explain: {
    quiet: { type: 'boolean' },
    json: { type: 'string' },
    html: { type: 'string' },
    suspects: { type: 'boolean' },
  },
  audit: {
    json: { type: 'string' },
    baseline: { type: 'string' },
    rules: { type: 'string' },
    'ignore-test-failures': { type: 'boolean' },
  },
} as const;

type Name = keyof typeof FLAGS;

/** One of Tellwhy's commands, with the flags that it was given and the user's command. */
export type OptionsOf<N extends Name> = {
  readonly name: N;
  readonly command: readonly string[];
} & {
  readonly [F in keyof (typeof FLAGS)[N]]?: (typeof FLAGS)[N][F] extends { type: 'string' }
    ? string
    : boolean;
};

export type Options =
  | { [N in Name]: OptionsOf<N> }[Name]
  | { readonly name: 'accept'; readonly groups: readonly string[] };

/** Returns undefined when help is asked for. */
export function optionsOf(args: readonly string[]): Options | undefined {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const { values, positionals } = parse(args.slice(0, end));
  if (values.help) return undefined;
  const [name, ...surplus] = positionals;
  const isAccept = name === 'accept';
  if (!isAccept && !Object.hasOwn(FLAGS, name))
    throw misuse('The commands are "explain", "audit" and "accept".');
  const foreign = Object.keys(values).find((flag) => isAccept || !(flag in FLAGS[name as Name]));
  if (foreign !== undefined) throw misuse(`tellwhy ${name} has no option --${foreign}.`);
  const command = args.slice(end + 1);
  if (isAccept) return { name, groups: [...surplus, ...command] };
  if (surplus.length > 0 || !command[0]) throw misuse('Put the test command after "--".');
  // `parseArgs` has checked the type of each flag.
  return { ...values, name, command } as Options;
}

function parse(args: string[]): { values: Record<string, unknown>; positionals: string[] } {
  const help = { type: 'boolean', short: 'h' };
  const options: ParseArgsConfig['options'] = Object.assign({ help }, ...Object.values(FLAGS));
  try {
    return parseArgs({ args, allowPositionals: true, options });
  } catch (error) {
    // The rest of Node's message explains its own use of "--", which does not apply here.
    throw misuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function misuse(sentence: string): Refusal {
  return new Refusal(`${sentence}\n\n${HELP.trimEnd()}`);
}
