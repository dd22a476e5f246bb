/** A place in a file. Lines and columns count from 1. */
export interface Spot {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

/** One line of a stack. A built-in such as `Array.map` has an empty path, and line 0. */
export interface Frame extends Spot {
  /** The name of the function, or an empty string. */
  readonly name: string;
  /** The function is waiting at an `await`, and did not call the frame above it. */
  readonly isAsync: boolean;
  /** The line as it stands in the stack. */
  readonly text: string;
}

const LEAD = /^\s+at (async )?/;
const PLACE = /:(\d+):(\d+)$/;
/** What a path or a URL starts with. A function's name does not. */
const ROOT = /^(?:[\\/]|[A-Za-z]:[\\/]|[\w-]+:\/\/|node:)/;

/**
 * The frames in the text of a V8 or Bun stack. The published parsers drop the frames that have no
 * place, or misread a path with parentheses, such as `app/(shop)/page.test.ts`.
 */
export function framesIn(trace: string): Frame[] {
  return trace.split('\n').flatMap((text) => frameOf(text) ?? []);
}

function frameOf(text: string): Frame | undefined {
  const lead = LEAD.exec(text);
  if (lead === null) return undefined;
  const [name, where] = nameAndPlace(text.slice(lead[0].length).trimEnd());
  const place = where.startsWith('eval at ') ? null : PLACE.exec(where);
  return {
    name,
    path: place === null ? '' : pathOf(where.slice(0, place.index)),
    line: Number(place?.[1] ?? 0),
    column: Number(place?.[2] ?? 0),
    isAsync: lead[1] !== undefined,
    text,
  };
}

/** Splits `name (place)`. Both may hold parentheses, so the place starts where a path does. */
function nameAndPlace(call: string): [name: string, place: string] {
  if (!call.endsWith(')')) return ['', call];
  const parts = call.slice(0, -1).split(' (');
  const rooted = parts.findIndex(
    (part, index) => index > 0 && (ROOT.test(part) || part.startsWith('eval at ')),
  );
  const start = rooted === -1 ? 1 : rooted;
  return [parts.slice(0, start).join(' ('), parts.slice(start).join(' (')];
}

/** Turns a `file:` URL, by which a stack names an ES module, into a path. */
export function pathOf(file: string): string {
  if (!file.startsWith('file:')) return file;
  try {
    return process.getBuiltinModule('url').fileURLToPath(file);
  } catch {
    return file;
  }
}

/** Returns undefined where `Error.prepareStackTrace` has made the stack something else, or throws. */
export function stackOf(error: { readonly stack?: unknown }): string | undefined {
  try {
    const { stack } = error;
    return typeof stack === 'string' ? stack : undefined;
  } catch {
    return undefined;
  }
}

/** The lines of an error's stack below its message. The message may hold a stack of its own. */
export function traceOf(error: { readonly message: string; readonly stack?: unknown }): string {
  const stack = stackOf(error);
  const { message } = error;
  if (stack === undefined) return '';
  const rest = stack.slice(stack.includes(message) ? stack.indexOf(message) + message.length : 0);
  return rest.slice(rest.search(/^ +at |$(?![\s\S])/m));
}

/** The first of `frames` that is in a file, and not in a built-in. */
export function firstInFile(frames: readonly Frame[]): Frame | undefined {
  return frames.find(({ path }) => path !== '');
}

/** Writes a place as `/shop/cart.js:12:5`. */
export function spellSpot({ path, line, column }: Spot): string {
  return `${path}:${line}:${column}`;
}

/** Keeps only the frames of an error's stack that `edit` returns. The message above them stays. */
export function editFrames(error: Error, edit: (frames: Frame[]) => readonly Frame[]): void {
  const [stack, trace] = [stackOf(error), traceOf(error)];
  const frames = framesIn(trace);
  const kept = edit(frames);
  if (stack === undefined || kept.length === frames.length) return;
  const head = stack.slice(0, -trace.length).replace(/\n$/, '');
  error.stack = [head, ...kept.map(({ text }) => text)].join('\n');
}

/** The text of a stack above its first frame. */
export function headOf(stack: string): string {
  return stack.split(/\n +at /, 1)[0];
}
