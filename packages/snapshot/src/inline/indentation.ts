/**
 * An inline snapshot without the indentation that lines it up with its code. As in Jest, that is the
 * indentation of its first line with text, and it must be on all the others too.
 */
export function dedent(written: string): string {
  const [first, ...body] = written.split('\n');
  const last = body.pop();
  if (first.trim() !== '' || last?.trim() !== '') return written;
  const margin = /^\s*/.exec(body.find((line) => line.trim() !== '') ?? '')?.[0] ?? '';
  if (margin === '' || body.some((line) => line !== '' && !line.startsWith(margin))) return written;
  return [first, ...body.map((line) => line.slice(margin.length)), ''].join('\n');
}

/** Lines `snapshot` up with a call at `margin`, unless it would not be read back the same. */
export function indent(snapshot: string, margin: string, step: string): string {
  if (!snapshot.includes('\n')) return snapshot;
  const indented = snapshot.replace(/\n(?!\n|$)/g, `\n${margin}${step}`) + margin;
  return dedent(indented) === snapshot ? indented : snapshot;
}

/** One level of indentation in `source`. */
export function stepOf(source: string): string {
  const step = /[{(]\r?\n([ \t]+)\S/.exec(source)?.[1] ?? '';
  return step.startsWith('\t') ? '\t' : step === '    ' ? step : '  ';
}
