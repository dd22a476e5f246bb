import { relative } from 'node:path';

/** A mark that GitHub Actions puts on a line of a pull request. */
export interface Annotation {
  readonly level: 'error' | 'warning';
  readonly file: string;
  readonly line: number;
  readonly title: string;
  readonly message: string;
}

/** GitHub shows only a job's first few annotations, so more would only fill the log. */
const MOST_OF_A_LEVEL = 50;

/** Prints nothing outside GitHub Actions. */
export function printAnnotations(annotations: readonly Annotation[]): void {
  if (process.env.GITHUB_ACTIONS !== 'true') return;
  const seen = { error: 0, warning: 0 };
  const shown = annotations.filter(({ level }) => ++seen[level] <= MOST_OF_A_LEVEL);
  process.stdout.write(shown.map(lineOf).join(''));
}

function lineOf({ level, file, line, title, message }: Annotation): string {
  const root = process.env.GITHUB_WORKSPACE || process.cwd();
  const fields = { file: file && relative(root, file).replaceAll('\\', '/'), line, title };
  const named = Object.entries(fields).map(
    ([name, value]) => `${name}=${escaped(`${value}`, /[%\r\n:,]/g)}`,
  );
  return `::${level} ${named.join()}::${escaped(message, /[%\r\n]/g)}\n`;
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
