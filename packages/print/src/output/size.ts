import { lengthOf, type Token, token } from './token.ts';

/** How much of each thing a message shows. */
export interface Limits {
  /** The whole message, in bytes with its colour codes. */
  readonly bytes: number;
  readonly differences: number;
  /** One value, in characters. */
  readonly value: number;
  /** The items of one array, or the keys of one object. */
  readonly items: number;
  readonly depth: number;
  /** The lines of one text's diff. */
  readonly lines: number;
  /** Values under names such as `password` are masked, unless this is set. */
  readonly showsSecrets?: boolean;
  /**
   * True when the value lies under such a name. All of it is then masked, unless `showsSecrets` is
   * set.
   */
  readonly isSecret?: boolean;
  /**
   * When true, an object's fields get room by how relevant they are likely to be, and not in their
   * order.
   */
  readonly sharesRoom?: boolean;
  /**
   * True when no assertion has read the value. Its getters and proxies are then not run, and
   * objects such as `process.env` are only named.
   */
  readonly isUntouched?: boolean;
}

export const BRIEF: Limits = {
  bytes: 18_000,
  differences: 25,
  value: 1200,
  items: 20,
  depth: 16,
  lines: 60,
};

export const EXPANDED: Limits = {
  bytes: 2_000_000,
  differences: Number.POSITIVE_INFINITY,
  value: 100_000,
  items: 5000,
  depth: 40,
  lines: 5000,
};

/** Limits under which nothing is masked, for a value that is itself the difference. */
export function unmasked(limits: Limits): Limits {
  const { bytes, differences, value, items, depth, lines, isUntouched } = limits;
  return { bytes, differences, value, items, depth, lines, isUntouched, showsSecrets: true };
}

/** The most bytes that the colour codes of one token take. */
const CODES = 15;

/**
 * Estimates the size in UTF-8 with colours, so that a message is cut at the same place in every
 * format.
 */
export function sizeOf(tokens: readonly Token[]): number {
  let size = 0;
  let previous: Token | undefined;
  for (const piece of tokens) {
    if (piece.style !== 'plain' && piece.style !== previous?.style) size += CODES;
    for (let index = 0; index < piece.text.length; index++) {
      size += sizeOfUnit(piece.text.charCodeAt(index), piece);
    }
    previous = piece;
  }
  return size;
}

function sizeOfUnit(unit: number, { style }: Token): number {
  if (unit === 10) return style === 'plain' ? 1 : 1 + CODES;
  // A possible control character is counted at the length of its escape.
  if (unit < 32 || (unit >= 127 && unit < 160) || (unit >= 0x2000 && unit < 0x2070)) return 6;
  return unit < 128 ? 1 : 3;
}

/**
 * Cuts a message to `bytes`. It is the last resort, for one that is too long although each part
 * kept to its limit.
 */
export function clip(tokens: readonly Token[], bytes: number): readonly Token[] {
  const mostSize = (lengthOf(tokens) + tokens.length) * (1 + CODES);
  if (mostSize <= bytes || sizeOf(tokens) <= bytes) return tokens;
  const kept: Token[] = [];
  let room = bytes;
  let omitted = 0;
  for (const piece of tokens) {
    let text = room > 0 ? piece.text.slice(0, room) : '';
    while (text !== '' && sizeOf([token(text, piece.style)]) > room)
      text = text.slice(0, text.length >> 1);
    room = text === piece.text ? room - sizeOf([piece]) : 0;
    omitted += piece.text.length - text.length;
    kept.push(token(text, piece.style));
  }
  return omitted === 0
    ? tokens
    : [...kept, token(`\n… ${count(omitted, 'more character')} left out`, 'muted')];
}

/** Writes a number with its noun, such as `1,200 items`. */
export function count(number: number, noun: string): string {
  return `${digitsOf(number)} ${noun}${number === 1 ? '' : 's'}`;
}

export function digitsOf(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}
