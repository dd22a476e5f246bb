import { attempt } from '@tellwhy/equality/runtime';
import type { Texts } from '../text/buns-format.ts';
import { dedent } from './indentation.ts';

/**
 * The text to compare with an inline snapshot, or to write in its place. Under Bun, nothing says
 * whose format the `written` one has, so it is the text of the format that comes nearer to it.
 * `prefersBuns` decides where that is even, and for a new snapshot.
 */
export function inlineText(
  { jests, buns }: Texts,
  written: string | undefined,
  prefersBuns: boolean,
): string {
  if (buns === undefined) return jests();
  if (written === undefined) return prefersBuns ? buns(undefined) : jests();
  const stored = dedent(written);
  const matches = (text: string | undefined): text is string => text === written || text === stored;

  // One format may refuse a value that the other takes.
  const jestsText = attempt(jests);
  if (matches(jestsText)) return jestsText;
  const bunsText = attempt(() => buns(stored));
  if (bunsText === undefined) return jestsText ?? jests();
  if (jestsText === undefined || matches(bunsText)) return bunsText;
  const lead = distance(jestsText, stored) - distance(bunsText, stored);
  return lead > 0 || (lead === 0 && prefersBuns) ? bunsText : jestsText;
}

/** How many lines are in only one of the texts. */
function distance(first: string, second: string): number {
  const [ours, theirs] = [first, second].map((text) => new Set(text.split('\n')));
  return 2 * new Set([...ours, ...theirs]).size - ours.size - theirs.size;
}
