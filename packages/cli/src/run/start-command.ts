import { once } from 'node:events';
import spawn from 'cross-spawn';
import { Refusal } from '../refusal.ts';
import type { HeldOutput } from './held-output.ts';

export interface Ending {
  readonly code: number | null;
  /** The signal that ended the command, or that was passed on to it. */
  readonly signal: NodeJS.Signals | null;
}

interface Setting {
  /** These variables are added to the environment of this process. */
  readonly variables: NodeJS.ProcessEnv;
  /** Collects the command's output. Without it, the output goes to the terminal. */
  readonly held: HeldOutput | undefined;
  /**
   * Whether the command may read from the terminal. If it may, `vitest` goes into watch mode and
   * never ends.
   */
  readonly hasKeyboard: boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Runs the user's command, and passes signals on to it. */
export async function runCommand(
  [program, ...args]: readonly string[],
  { variables, held, hasKeyboard }: Setting,
): Promise<Ending> {
  let child: ReturnType<typeof spawn> | undefined;
  let passedOn: NodeJS.Signals | null = null;
  const pass = (signal: NodeJS.Signals): void => {
    passedOn = signal;
    // The terminal itself sends Ctrl+C and Ctrl+\ to the command, and a second signal would cut its
    // clean-up short.
    if (!process.stdin.isTTY || signal === 'SIGTERM' || signal === 'SIGHUP') child?.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, pass);
  try {
    const input = process.stdin.isTTY && !hasKeyboard ? 'ignore' : 'inherit';
    const output = held === undefined ? 'inherit' : 'pipe';
    // On Windows, npm and the runners are batch files, and cross-spawn quotes their arguments for cmd.exe.
    child = spawn(program, args, {
      stdio: [input, output, output],
      env: { ...process.env, ...variables },
    });
    held?.hold(child);
    const [code, signal] = await once(child, 'exit');
    await held?.drain(child);
    return { code, signal: signal ?? passedOn };
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new Refusal(
      `Cannot run ${program}: ${isMissing ? 'there is no such program' : (error as Error).message}.`,
    );
  } finally {
    for (const signal of SIGNALS) process.off(signal, pass);
  }
}
