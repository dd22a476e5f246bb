import type { NamedCause } from '../causes/ids.ts';
import { COLOUR_CODES } from '../output/ansi.ts';
import { commonStart, isAscii, isInvisible, lookAlike, nameCharacter } from './characters.ts';
import { compareJson } from './json-differences.ts';
import { causeOfJson } from './json-report.ts';
import { haveSameWords, oneEdit } from './one-edit.ts';

/** Texts up to this length need no sentence on where they differ. */
const OBVIOUS = 30;

/** Says how two texts differ, if a reader could miss it. Returns undefined if it is obvious. */
export function causeOfTexts(expected: string, received: string): NamedCause | undefined {
  const json = compareJson(expected, received);
  if (json !== undefined && json !== 'layout') return { id: 'json', text: causeOfJson(json) };
  const sameAfter = (tidy: (text: string) => string): boolean => tidy(expected) === tidy(received);
  const place = placeInText(received, commonStart(expected, received));
  const character = characterCause(expected, received);
  const ofSpace = (text: string): NamedCause => ({ id: 'white-space', text });

  if (sameAfter(withoutColours))
    return { id: 'colour-codes', text: `only colour codes differ, at ${place}` };
  if (sameAfter(withLineFeeds)) {
    const endings = `${lineEndings(received)}, not ${lineEndings(expected)}`;
    return { id: 'line-endings', text: `only the line endings differ: ${endings}` };
  }
  if (sameAfter((text) => text.normalize('NFC'))) {
    const forms = `${formOf(received)}, not ${formOf(expected)}`;
    return {
      id: 'normalisation',
      text: `the same text in another Unicode normalisation: ${forms}`,
    };
  }
  if (`${expected}\n` === received) return ofSpace('the received text has a line break at its end');
  if (`${received}\n` === expected)
    return ofSpace('the received text lacks the line break at its end');
  const detail = character === undefined ? '' : `: ${character}`;
  if (sameAfter(withoutTrailingSpace))
    return ofSpace(`only trailing white space differs, at ${place}${detail}`);
  if (json === 'layout')
    return { id: 'json', text: `the same JSON in another layout, from ${place}` };
  if (character !== undefined) return { id: 'character', text: `differs at ${place}${detail}` };
  if (sameAfter((text) => text.trimStart())) return ofSpace('only leading white space differs');
  if (sameAfter((text) => text.toLowerCase()))
    return { id: 'letter-case', text: `only the letter case differs, at ${place}` };
  if (sameAfter((text) => text.replace(/\s+/g, '')))
    return ofSpace(`only white space differs, at ${place}`);
  if (haveSameWords(expected, received))
    return { id: 'word-order', text: `the same words in another order, from ${place}` };
  const edit = oneEdit(expected, received, place);
  if (edit !== undefined) return { id: 'one-edit', text: edit };
  const isLong = Math.max(expected.length, received.length) > OBVIOUS;
  return isLong ? { id: 'text', text: `differs at ${place}` } : undefined;
}

/** Names the first characters that differ, if they are hard to see or to tell apart. */
export function characterCause(expectedText: string, receivedText: string): string | undefined {
  const index = commonStart(expectedText, receivedText);
  const [expected = '', afterExpected = ''] = expectedText.slice(index, index + 4);
  const [received = '', afterReceived = ''] = receivedText.slice(index, index + 4);
  const isHidden = (character: string): boolean =>
    character !== '\n' && (isInvisible(character) || /\p{M}/u.test(character));

  if (isHidden(received) && afterReceived === expected)
    return `an extra ${nameCharacter(received)}`;
  if (isHidden(expected) && afterExpected === received)
    return `${nameCharacter(expected)} is missing`;
  if (expected === '' || received === '') return undefined;
  const areAlike = !isAscii(expected + received) && lookAlike(expected, received);
  if (!areAlike && !isHidden(expected) && !isHidden(received)) return undefined;
  return `${nameCharacter(received)}, not ${nameCharacter(expected)}`;
}

/**
 * Describes a position: by its index in a text of one line, and otherwise by line and column,
 * counted from 1.
 */
export function placeInText(text: string, index: number): string {
  if (!text.includes('\n')) return `character ${index}`;
  const before = text.slice(0, index);
  return `line ${before.split('\n').length}, column ${index - before.lastIndexOf('\n')}`;
}

function withoutColours(text: string): string {
  return text.replace(COLOUR_CODES, '');
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

function withoutTrailingSpace(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .trimEnd();
}

function lineEndings(text: string): string {
  const endings = { CRLF: /\r\n/, LF: /(?<!\r)\n/, CR: /\r(?!\n)/ };
  return Object.entries(endings)
    .flatMap(([name, ending]) => (ending.test(text) ? [name] : []))
    .join(' and ');
}

function formOf(text: string): string {
  return ['NFC', 'NFD'].find((form) => text.normalize(form) === text) ?? 'a mix of forms';
}
