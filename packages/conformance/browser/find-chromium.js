import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
  const paths = names.flatMap((name) =>
    process.env.PATH.split(delimiter).map((at) => join(at, name)),
  );
  const found = paths.find((path) => existsSync(path));
  if (found === undefined) throw new Error(`None of these is on the path: ${names.join(', ')}.`);
  return found;
}
