import type { Format as TextFormat } from '@tellwhy/print';

/**
 * With `coloredConsole`, the result is not a string but the arguments for a browser's
 * `console.log`.
 */
export type Format = TextFormat | 'coloredConsole';

const FORMATS: readonly unknown[] = ['text', 'ansi', 'html', 'coloredConsole'] satisfies Format[];

export function checkedFormat(format: Format): Format {
  if (FORMATS.includes(format)) return format;
  throw new TypeError(
    `The format must be text, ansi, html or coloredConsole. It was ${String(format)}.`,
  );
}
