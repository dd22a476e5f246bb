import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isArray, isObject } from '@tellwhy/equality/values';
import { decodeText } from '@tellwhy/print';
import { type Finding, isDoubtful } from './findings.ts';
import { Refusal } from './refusal.ts';

const VERSION = 1;

/** What a baseline has to say of a finding. */
export type Known = Pick<Finding, 'file'> & { rule: string } & Partial<
    Pick<Finding, 'line' | 'code' | 'tests'>
  >;

export function writeFindings(path: string, all: readonly Finding[]): void {
  const listOf = (findings: Finding[]): object[] =>
    findings.map(({ sighting: _, ...stored }) => stored);
  const whole = {
    version: VERSION,
    findings: listOf(all.filter((finding) => !isDoubtful(finding))),
    doubtful: listOf(all.filter(isDoubtful)),
  };
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${JSON.stringify(whole, undefined, 2)}\n`);
  } catch (error) {
    throw new Refusal(`Cannot write ${path}: ${(error as Error).message}.`);
  }
}

export function readBaseline(path: string): Known[] {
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
  const { version = VERSION, findings, doubtful = [] } = Object(whole);
  if (version !== VERSION)
    throw refuse(
      `it has version ${JSON.stringify(version)}, and this Tellwhy reads version ${VERSION}`,
    );
  if (!isArray(findings) || !isArray(doubtful)) throw refuse('it has no list of findings');
  const all = [...findings, ...doubtful];
  const wrong = all.findIndex(
    (it) => !isObject(it) || typeof it.rule !== 'string' || typeof it.file !== 'string',
  );
  if (wrong !== -1) throw refuse(`finding ${wrong + 1} has no rule or no file`);
  return all as Known[];
}

/** A formatter changes spaces, quotes and semicolons. */
const bare = (code: unknown): string => String(code).replace(/[\s'"`;,]/g, '');
const hasSameCode = (known: Known, found: Finding): boolean =>
  known.code === undefined || bare(known.code) === bare(found.code);

/** Ways to be the same finding, the surest first. */
const LIKENESSES: readonly ((known: Known, found: Finding) => boolean)[] = [
  (known, found) => hasSameCode(known, found) && `${known.tests}` === `${found.tests}`,
  (known, found) => hasSameCode(known, found) && known.line === found.line,
  hasSameCode,
];

/** Each entry of a baseline stands for one finding, so that a copy of a known line is new. */
export function newAmong(findings: readonly Finding[], baseline: readonly Known[]): Finding[] {
  const keyOf = ({ rule, file }: Known): string => `${rule} ${file}`;
  const left = new Map(baseline.map((known): [string, Known[]] => [keyOf(known), []]));
  for (const known of baseline) left.get(keyOf(known))?.push(known);
  return LIKENESSES.reduce(
    (open, isLike) =>
      open.filter((found) => {
        const candidates = left.get(keyOf(found)) ?? [];
        const index = candidates.findIndex((known) => isLike(known, found));
        if (index !== -1) candidates.splice(index, 1);
        return index === -1;
      }),
    [...findings],
  );
}
