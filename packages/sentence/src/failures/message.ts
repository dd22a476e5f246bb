import { limits } from '@tellwhy/expect';
import { clip } from '@tellwhy/print';
import { diffOf, toolsFor } from '../diffs/diff.ts';
import type { Pen } from '../pen/pen.ts';
import { DEFAULT_DEPTH } from '../types/inspect.ts';
import type { DiffWriter } from '../types/type.ts';

/** What an assertion's message shows when an assertion inside it fails. */
export type ErrorMode =
  /** Its own sentence, and the nearest diff. */
  | 'default'
  /** Its own sentence, with the inner message below it. */
  | 'nested'
  /** Only the inner message. */
  | 'bubble'
  /** Its own message, instead of those of all assertions around it. */
  | 'bubbleThrough'
  /** Only the diff. */
  | 'diff'
  /** Like `default` if there is a diff, and otherwise like `nested`. */
  | 'defaultOrNested';

/** What a message needs of the `expect` of an assertion that failed. */
export interface Failed {
  readonly subject: unknown;
  readonly testDescription: string;
  readonly errorMode: ErrorMode;
  standardErrorMessage(output: Pen, options?: { compact?: boolean }): Pen;
}

/** What a message is written from. */
export interface Failure {
  readonly expect: Failed | undefined;
  readonly output: ((this: Pen, output: Pen) => unknown) | undefined;
  readonly createDiff: DiffWriter | undefined;
  getParents(): Failure[];
  getErrorMode(): ErrorMode;
  hasDiff(): boolean;
  getDiff(output: Pen): Pen | undefined;
  getErrorMessage(options: { output: Pen; compact: boolean }): Pen;
}

/** Writes the message, and cuts it to the size limit, which a plugin's output may exceed. */
export function writeMessage(error: Failure, output: Pen, isCompact: boolean): Pen {
  const message = compose(error, output, isCompact);
  const tokens = message.tokens();
  const clipped = clip(tokens, limits().bytes);
  return clipped === tokens ? message : message.clone().appendTokens(clipped);
}

function compose(error: Failure, output: Pen, compact: boolean): Pen {
  const parents = error.getParents();
  const loudest = parents.find((parent) => parent.getErrorMode() === 'bubbleThrough');
  if (loudest !== undefined) return loudest.getErrorMessage({ output, compact });

  let mode = error.getErrorMode();
  if (mode === 'defaultOrNested') mode = error.hasDiff() ? 'default' : 'nested';
  switch (mode) {
    case 'default':
    case 'bubbleThrough': {
      const diff = error.getDiff(output);
      writeHeading(error, output, compact);
      return diff ? output.nl(2).append(diff) : output;
    }
    case 'nested': {
      const inner = parents.find((parent) => parent.getErrorMode() !== 'bubble') ?? parents[0];
      const isRepeated = error.expect?.subject === inner.expect?.subject;
      const below = inner.getErrorMessage({ output, compact: isRepeated });
      return writeHeading(error, output, compact)
        .nl()
        .indentLines()
        .i()
        .block(below)
        .outdentLines();
    }
    case 'bubble':
      return parents[0].getErrorMessage({ output, compact });
    case 'diff':
      return writeDiffOrHeading(error, output, compact);
    default:
      throw new Error(`Unknown error mode: '${String(mode)}'`);
  }
}

export function writeDiffOrHeading(error: Failure, output: Pen, compact: boolean): Pen {
  const diff = error.getDiff(output);
  return diff ? output.append(diff) : writeHeading(error, output, compact);
}

function writeHeading(error: Failure, output: Pen, compact: boolean): Pen {
  if (error.expect)
    return output.append(error.expect.standardErrorMessage(output.clone(), { compact }));
  error.output?.call(output, output);
  return output;
}

export function writeDiff(error: Failure, output: Pen): Pen | undefined {
  return toolsFor(output, (diff, _, equal) => {
    const inspect = (value: unknown, depth?: number | null): Pen =>
      output.clone().appendInspected(value, (depth || DEFAULT_DEPTH) - 1);
    return diffOf(error.createDiff?.(output, diff, inspect, equal));
  });
}
