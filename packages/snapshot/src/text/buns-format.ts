import { globalState } from '@tellwhy/equality/runtime';
import { framed } from './literal.ts';
import { type Serializers, serializersWithout, serializeWithout } from './serialize.ts';

/** What a snapshot is taken of, before it is serialized in any format. */
export interface Subject {
  readonly received: unknown;
  readonly properties?: object;
  /** What was thrown, for the snapshot of an error. */
  readonly thrown?: unknown;
}

/** Bun writes many values in another way than Jest. Its adapter supplies this. */
export interface BunsFormat {
  /** The text that Bun stores, with the line breaks around it. It is `stored` if that matches. */
  write(subject: Subject, serializers: Serializers, stored: string | undefined): string;
  /**
   * Waits for a promise, as Bun does for the error of an async function. Returns its reason, or
   * undefined if it resolves.
   */
  rejectionOf(promise: PromiseLike<unknown>): unknown;
}

export const bun: { format?: BunsFormat } = globalState('bunsFormat', () => ({}));

export function useBunsFormat(format: BunsFormat): void {
  bun.format = format;
}

/** Functions that return the text of one snapshot in Jest's format and in Bun's. */
export interface Texts {
  jests(): string;
  /** Absent outside Bun. */
  buns?(stored: string | undefined): string;
}

/** `value` is what Jest stores of `subject`. `isForeign` picks the files whose serializers do not apply. */
export function textsOf(
  value: unknown,
  subject: Subject,
  isForeign: (file: string) => boolean,
): Texts {
  const { format } = bun;
  return {
    jests: () => framed(serializeWithout(value, isForeign)),
    buns: format && ((stored) => format.write(subject, serializersWithout(isForeign), stored)),
  };
}
