import type { Description, Way } from '@tellwhy/watch';

/** A failure as a worker sends it to the reporters. */
export interface SentError {
  message?: string;
  /** Tellwhy's data travels in this field, because it holds an object and no reporter prints it. */
  diffOptions?: { colouredMessage?: string; description?: Description; way?: Way };
}

export interface Logger {
  printError(error: unknown, ...rest: unknown[]): unknown;
}

const patched = new WeakSet<Logger>();

/** Has the terminal show the coloured form of our messages. Report files get the plain one. */
export function colourFailures(logger: Logger): void {
  if (patched.has(logger)) return;
  patched.add(logger);
  const { printError } = logger;
  logger.printError = function (error, ...rest): unknown {
    const sent = error as SentError | undefined;
    const message = sent?.diffOptions?.colouredMessage;
    // A hook or a reporter may have added to the message since.
    const isCurrent = message !== undefined && withoutColour(message) === sent?.message;
    return printError.call(this, isCurrent ? { ...sent, message } : error, ...rest);
  };
}

export function withoutColour(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes begin with one.
  return text.replace(/\u001b\[[\d;]*m/g, '');
}
