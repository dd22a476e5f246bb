import { readFileSync, realpathSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';
import { isArray, isObject } from '@tellwhy/equality/values';
import { RULES } from '@tellwhy/expect';
import { decodeText } from '@tellwhy/print';
import { Refusal } from '../refusal.ts';
import { type AuditFinding, isDoubtful } from './findings.ts';

const VERSION = 1;

/** What a baseline stores about a finding. */
export type Known = Pick<AuditFinding, 'file'> & { rule: string } & Partial<
    Pick<AuditFinding, 'line' | 'code' | 'tests'>
  >;

export interface Baseline {
  readonly entries: readonly Known[];
  /** The folder that holds the file. */
  readonly folder: string;
  /** The folder from which the entries' paths start. Tellwhy 0.1.0 did not store it. */
  readonly root: string | undefined;
  /** The rules that ran when it was written. Tellwhy 0.1.0 did not store them. */
  readonly rules: readonly unknown[] | undefined;
}

/** What `--json` writes into a file in `folder`. */
export function baselineOf(all: readonly AuditFinding[], folder: string | undefined): object {
  const listOf = (findings: AuditFinding[]): object[] =>
    findings.map(({ sighting: _, ...stored }) => stored);
  return {
    version: VERSION,
    root: folder && (relative(folder, process.cwd()).replaceAll('\\', '/') || '.'),
    rules: Object.keys(RULES).sort(),
    findings: listOf(all.filter((finding) => !isDoubtful(finding))),
    doubtful: listOf(all.filter(isDoubtful)),
  };
}

export function readBaseline(path: string): Baseline {
  const refuse = (reason: string): Refusal =>
    new Refusal(`Cannot use the baseline ${path}: ${reason}.`);
  let whole: unknown;
  try {
    whole = JSON.parse(decodeText(readFileSync(path)).text);
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw refuse(
      isMissing ? 'there is no such file. Write it with --json' : (error as Error).message,
    );
  }
  const { version = VERSION, root, rules, findings, doubtful = [] } = Object(whole);
  if (version !== VERSION)
    throw refuse(
      `it has version ${JSON.stringify(version)}, and this Tellwhy reads version ${VERSION}`,
    );
  if (!isArray(findings) || !isArray(doubtful)) throw refuse('it has no list of findings');
  if (rules !== undefined && !isArray(rules)) throw refuse('its rules are not a list');
  const all = [...findings, ...doubtful];
  const wrong = all.findIndex(
    (it) => !isObject(it) || typeof it.rule !== 'string' || typeof it.file !== 'string',
  );
  if (wrong !== -1) throw refuse(`finding ${wrong + 1} has no rule or no file`);
  const folder = dirname(attempt(() => realpathSync(path)) ?? resolve(path));
  return {
    entries: all as Known[],
    folder,
    rules,
    root: typeof root === 'string' ? resolve(folder, root.replaceAll('\\', '/')) : undefined,
  };
}
