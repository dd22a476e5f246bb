import { linesBehind, readManifest } from './scripts.ts';

const WAYS: readonly [sign: RegExp, way: string][] = [
  [
    /\bvitest\b/,
    "In Vitest's configuration, and in each of its projects, write:\n  import { tellwhy } from 'tellwhy/vitest';\n  plugins: [tellwhy()]",
  ],
  [
    /\bjest\b/,
    "In Jest's configuration, and in each of its projects, write:\n  preset: 'tellwhy'\nBeside another preset, write:\n  moduleNameMapper: { '^expect$': 'tellwhy/jest' }",
  ],
  [/\bmocha\b/, 'Run Mocha like this:\n  mocha --require tellwhy/mocha'],
  [/\bbun(?:\.exe)? test\b/, 'Run Bun like this:\n  bun test --preload tellwhy/bun'],
  [/ --test(?: |$)/, 'Run node:test like this:\n  node --import tellwhy/node-test --test'],
];

const THROUGH_TURBO = `If that is done, Turborepo may be hiding Tellwhy's variables from the tests. In turbo.json, write:
  "globalPassThroughEnv": ["TELLWHY_*"]`;

const THROUGH_OTHERS =
  'If that is done, check that the tests really ran, and that the variables TELLWHY_JOURNAL and TELLWHY_RUN reach them.';

/**
 * Says how to switch Tellwhy on in the runner that `command` starts, or in every runner if that one
 * is unknown.
 */
export function howToSwitchOn(command: readonly string[]): string {
  if (process.env.TELLWHY === 'off') return 'Run it without TELLWHY=off.';
  const clues = [
    ...linesBehind(command),
    Object.keys({ ...readManifest().devDependencies }).join(' '),
  ];
  const [found] = clues.flatMap((clue) => WAYS.filter(([sign]) => sign.test(clue)));
  const ways = found === undefined ? WAYS.map(([, way]) => way) : [found[1]];
  const isTurbo = clues.some((clue) => /\bturbo\b/.test(clue));
  return [...ways, isTurbo ? THROUGH_TURBO : THROUGH_OTHERS].join('\n\n');
}
