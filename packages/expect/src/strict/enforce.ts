import { attempt, globalState } from '@tellwhy/equality/runtime';
import type { StrictRule } from '@tellwhy/equality/strict';
import { kindOfRun, note } from '@tellwhy/journal';
import type { SourceFiles } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
import { firstInFile, type Spot, spellSpot } from '@tellwhy/stack';
import { framesOf } from '../report/error-stack.ts';
import { tokensOf } from '../report/record.ts';
import { settings } from '../settings.ts';
import { isExcused } from './excuses.ts';

/** A place in the user's source. */
interface Site {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly code: string;
  readonly isExcused: boolean;
  /** The tests for which it has been reported. */
  readonly tests: Set<string | undefined>;
}

/**
 * The sites by rule and place. They are cached, because a loop may reach one thousands of times.
 */
const sites = globalState('sites', () => new Map<string, Site>());

const sourceFiles = (): SourceFiles => globalState('sourceFiles', () => new print.SourceFiles());

/**
 * Returns how many stack frames to capture. A warning needs only the user's line, and each further
 * frame costs the runner a look-up in its source maps.
 */
export function mostFrames(): number {
  // Up to four of Vitest's frames and ours lie above that line.
  return settings.strict === 'warn' ? 5 : Number.POSITIVE_INFINITY;
}

/** Baselines store a line up to this length, and are matched by it. */
export const MOST_CODE = 200;

/**
 * Returns `error` for the caller to throw. Returns undefined if its line is excused, or under
 * `'warn'`, where it only reports the error.
 */
export function enforce<E extends Error>(
  error: E,
  { name: rule, isAdded }: StrictRule,
  test: string | undefined,
): E | undefined {
  const spot = firstInFile(framesOf(error));
  const place = spot === undefined ? 'an unknown place' : spellSpot(spot);
  const site = sites.get(`${rule} ${place}`) ?? siteOf(spot, rule);
  sites.set(`${rule} ${place}`, site);
  if (site.isExcused) return undefined;
  if (settings.strict === true) return error;
  if (site.tests.has(test)) return undefined;

  site.tests.add(test);
  const { path, line, column, code } = site;
  const message = attempt(() => new print.Output(tokensOf(error)).toString()) ?? error.message;
  const isNoted =
    kindOfRun === 'audit' &&
    note({ type: 'sighting', rule, path, line, column, code, message, test, isAdded });
  if (isNoted || site.tests.size > 1) return undefined;
  const text = `Tellwhy: a false pass at ${place}\n${error.message.replace(/^(?=.)/gm, '  ')}\n`;
  // This avoids `console`, because tests spy on it and some suites make it throw.
  if (typeof process !== 'undefined' && process.stderr) process.stderr.write(`${text}\n`);
  else console.warn(text);
  return undefined;
}

function siteOf(spot: Spot | undefined, rule: string): Site {
  const source = spot && attempt(() => sourceFiles().sourceOf(spot));
  const { path = '', line = 0, column = 0 } = source ?? spot ?? {};
  const lines = source?.lines ?? [];
  return {
    path,
    line,
    column,
    code: (lines[line - 1] ?? '').trim().slice(0, MOST_CODE),
    isExcused: isExcused(lines, line, rule),
    tests: new Set(),
  };
}
