/** Three digits at most. */
function rounded(number: number): string {
  return Number(number.toPrecision(number < 10 ? 2 : 3)).toLocaleString('en');
}

export function duration(nanoseconds: number): string {
  const units = { s: 1e9, ms: 1e6, µs: 1e3, ns: 1 };
  const [unit, size] = Object.entries(units).find(([, least]) => nanoseconds >= least) ?? ['ns', 1];
  return `${rounded(nanoseconds / size)} ${unit}`;
}

export function ratio(number: number): string {
  return `${rounded(number)}×`;
}

export function geometricMean(numbers: readonly number[]): number {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

/** Writes to standard error, so that the tables can be sent to a file. */
export function showProgress(text: string): void {
  process.stderr.write(process.stderr.isTTY ? `\r\u001b[K${text}\r` : `${text}\n`);
}

/** Prints a Markdown table with its columns lined up. */
export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  const widths = head.map((_, at) => Math.max(...[head, ...rows].map((row) => row[at].length), 3));
  const line = (row: readonly string[]): string =>
    `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`;
  if (process.stderr.isTTY) showProgress('');
  console.log(
    ['', ...[head, widths.map((width) => '-'.repeat(width)), ...rows].map(line)].join('\n'),
  );
}
