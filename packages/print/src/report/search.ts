import type { Limits } from '../output/size.ts';
import { joinTokens, type Token, token } from '../output/token.ts';
import { showSearch } from '../text/search.ts';
import type { TextSearch } from './part.ts';
import { alignRows, type PrintedRow } from './rows.ts';

/** Prints what was searched for, the text with the place marked, and a sentence on that place. */
export function printSearch(part: TextSearch, isNot: boolean, limits: Limits): Token[] {
  const { label, text, sought, errorClass } = part;
  const shown = showSearch({ text, sought, isFound: isNot }, limits);
  const { closeUp, signs, sentence } = shown;
  const soughtLabel = typeof sought === 'string' ? 'Expected substring' : 'Expected pattern';
  const rows: PrintedRow[] = [{ label: soughtLabel, side: 'expected', tokens: shown.sought }];
  if (errorClass !== undefined)
    rows.push({
      label: 'Received class',
      side: 'received',
      tokens: [token(errorClass, 'received')],
    });
  rows.push({ label, side: 'received', tokens: shown.text });
  if (closeUp !== undefined) rows.push({ ...closeUp, side: 'received' });

  const margin =
    Math.max(...rows.map((row) => row.label.length)) + (isNot ? ': not ' : ': ').length;
  const underline = signs === undefined ? [] : [token(`\n${' '.repeat(margin)}`), signs];
  const block = [...alignRows(rows, isNot), ...underline];
  return sentence === undefined ? block : joinTokens([block, [sentence]], '\n\n');
}
