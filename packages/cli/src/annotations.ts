import { relative } from 'node:path';
import { type Finding, isDoubtful } from './findings.ts';

/** The lines by which GitHub Actions marks each finding in a pull request. */
export function annotationsOf(findings: readonly Finding[]): string {
  const root = process.env.GITHUB_WORKSPACE || process.cwd();
  const lines = findings.map((finding) => {
    const { rule, file, line, message } = finding;
    const fields = {
      file: relative(root, file).replaceAll('\\', '/'),
      line,
      title: `Tellwhy: ${rule}`,
    };
    const named = Object.entries(fields).map(
      ([name, value]) => `${name}=${escaped(`${value}`, /[%\r\n:,]/g)}`,
    );
    return `::${isDoubtful(finding) ? 'warning' : 'error'} ${named.join()}::${escaped(message, /[%\r\n]/g)}\n`;
  });
  return lines.join('');
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
