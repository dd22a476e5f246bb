import { readFileSync } from 'node:fs';
import { attempt } from '@tellwhy/equality/runtime';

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

/** How to switch Tellwhy on in the runner that `command` starts, or in each if that cannot be told. */
export function howToSwitchOn(command: readonly string[]): string {
  if (process.env.TELLWHY === 'off') return 'Run it without TELLWHY=off.';
  const manifest = attempt(() => JSON.parse(readFileSync('package.json', 'utf8'))) ?? {};
  // A folder on the way to the program may have any name.
  const words = command.map((word) =>
    word.replace(/^.*[\\/]node_modules[\\/]|^.*[\\/](?=[^\\/]*$)/, ''),
  );
  const clues = [
    words.join(' '),
    command.map((word) => manifest.scripts?.[word]).join(' '),
    Object.keys({ ...manifest.devDependencies }).join(' '),
  ];
  const [found] = clues.flatMap((clue) => WAYS.filter(([sign]) => sign.test(clue)));
  return found?.[1] ?? WAYS.map(([, way]) => way).join('\n\n');
}
