import { attempt } from '@tellwhy/equality/runtime';
import type { Texts } from '../text/buns-format.ts';
import { dedent } from './indentation.ts';

/**
 * Returns the text to compare with an inline snapshot, or to write instead. Under Bun, the
 * `written` one may be in Jest's format or Bun's, so the nearer one is used. `prefersBuns` decides
 * a tie, and the format of a new snapshot.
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
