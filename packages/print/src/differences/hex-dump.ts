import { joinTokens, type Token, token } from '../output/token.ts';

const ROW = 16;
const MAX_ROWS = 4;

/** Returns the first offset at or after `from` at which the bytes differ, or one side has ended. */
export function firstDifference(a: Uint8Array, b: Uint8Array, from = 0): number {
  const length = Math.min(a.length, b.length);
  let offset = from;
  while (offset < length && a[offset] === b[offset]) offset++;
  return offset;
}

/** Prints the first few rows of bytes that differ, with carets under the differing bytes. */
export function hexDump(expected: Uint8Array, received: Uint8Array): Token[] {
  const end = Math.max(expected.length, received.length);
  const lines: Token[][] = [];
  let offset = firstDifference(expected, received);
  const first = offset - (offset % ROW);
  if (first > 0) lines.push([token(`  ${textOfRow(received, first - ROW)}`, 'muted')]);

  for (let rows = 0; rows < MAX_ROWS && offset < end; rows++) {
    const start = offset - (offset % ROW);
    const differs = Array.from(
      { length: ROW },
      (_, at) => expected[start + at] !== received[start + at],
    );
    if (start < expected.length) lines.push(markedRow(expected, start, differs, 'expected'));
    if (start < received.length) lines.push(markedRow(received, start, differs, 'received'));
    const carets = differs.map((isDifferent) => (isDifferent ? '^^' : '  ')).join(' ');
    lines.push([token(`${' '.repeat(12)}${carets.trimEnd()}`, 'cause')]);
    offset = firstDifference(expected, received, start + ROW);
  }
  if (offset < end)
    lines.push([token(`  … more differences from offset ${offset} left out`, 'muted')]);
  return joinTokens(lines, '\n');
}

function markedRow(
  bytes: Uint8Array,
  start: number,
  differs: boolean[],
  side: 'expected' | 'received',
): Token[] {
  const cells = differs.flatMap((isDifferent, at) => [
    token(' ', side),
    token(
      cell(bytes[start + at]),
      isDifferent && start + at < bytes.length ? `${side}-change` : side,
    ),
  ]);
  const sign = side === 'expected' ? '-' : '+';
  return [
    token(`${sign} ${address(start)} `, side),
    ...cells,
    token(`  ${letters(bytes, start)}`, side),
  ];
}

function textOfRow(bytes: Uint8Array, start: number): string {
  const cells = Array.from(bytes.subarray(start, start + ROW), cell).join(' ');
  return `${address(start)}  ${cells}  ${letters(bytes, start)}`;
}

function address(offset: number): string {
  return offset.toString(16).padStart(8, '0');
}

function cell(byte: number | undefined): string {
  return byte === undefined ? '  ' : byte.toString(16).padStart(2, '0');
}

function letters(bytes: Uint8Array, start: number): string {
  const row = Array.from(bytes.subarray(start, start + ROW), (byte) =>
    byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '.',
  );
  return `|${row.join('')}|`;
}
