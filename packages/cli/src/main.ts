import { createRequire } from 'node:module';
import { accept } from './accept/accept.ts';
import { audit } from './audit/audit.ts';
import { explain } from './explain/explain.ts';
import { HELP, optionsOf } from './options.ts';
import { printError, survivePipesThatClose } from './output/streams.ts';
import { Refusal } from './refusal.ts';

/** The command `tellwhy`. Gives its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  // Node has this function since 20.16. The command may run on an older Node than the tests do.
  process.getBuiltinModule ??= createRequire(process.execPath);
  survivePipesThatClose();
  try {
    const options = optionsOf(args);
    if (options?.name === 'explain') return await explain(options);
    if (options?.name === 'accept') return await accept(options.groups);
    if (options?.name === 'audit') return await audit(options);
    process.stdout.write(HELP);
    return 0;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    printError(error.message);
    return error.exitCode;
  }
}
