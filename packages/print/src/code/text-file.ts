/** The text of a file, and what it takes to write that back in the same way. */
export interface TextFile {
  readonly text: string;
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  readonly hasMark: boolean;
}

/** Reads UTF-8 and UTF-16. Bytes that are neither become U+FFFD. */
export function decodeText(content: Uint8Array): TextFile {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const encoding = encodingOf(bytes);
  const even = (): Buffer => Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const marked =
    encoding === 'utf-8'
      ? bytes.toString()
      : (encoding === 'utf-16be' ? even().swap16() : even()).toString('utf16le');
  const hasMark = marked.startsWith('\ufeff');
  return { text: hasMark ? marked.slice(1) : marked, encoding, hasMark };
}

export function encodeText({ text, encoding, hasMark }: TextFile): Uint8Array {
  const bytes = Buffer.from(
    hasMark ? `\ufeff${text}` : text,
    encoding === 'utf-8' ? 'utf8' : 'utf16le',
  );
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/**
 * Detects the encoding. Without a byte order mark, UTF-16 shows by the zero bytes in the ASCII that
 * code starts with.
 */
function encodingOf([a, b, c, d]: Buffer): TextFile['encoding'] {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return 'utf-8';
}
