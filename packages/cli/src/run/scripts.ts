import { readFileSync } from 'node:fs';
import { attempt } from '@tellwhy/equality/runtime';
import { decodeText } from '@tellwhy/print';

interface Manifest {
  readonly scripts?: Record<string, unknown>;
  readonly devDependencies?: object;
}

/** The package.json of the working folder, or an empty one. */
export function readManifest(): Manifest {
  return attempt(() => JSON.parse(decodeText(readFileSync('package.json')).text)) ?? {};
}

/** `command` as one line, and then the scripts of package.json that it may run, directly or through others. */
export function linesBehind(command: readonly string[]): string[] {
  const { scripts } = readManifest();
  // A folder on the way to the program may have any name.
  const words = command.map((word) =>
    word.replace(/^[^=]*[\\/]node_modules[\\/]|^[^=]*[\\/](?=[^\\/]*$)/, ''),
  );
  const lines = new Set([words.join(' ')]);
  for (const line of lines)
    for (const word of line.split(/[\s"';&|]+/))
      if (typeof scripts?.[word] === 'string') lines.add(scripts[word]);
  return [...lines];
}
