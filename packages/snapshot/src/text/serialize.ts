import { globalState } from '@tellwhy/equality/runtime';
import { isPrimitive } from '@tellwhy/equality/values';
import { describeType } from '@tellwhy/print';
import { firstInFile, framesIn } from '@tellwhy/stack';
import type * as PrettyFormat from 'pretty-format';
import { prettyFormat } from '../libraries.ts';
import { guarded } from './guard.ts';
import { mockSerializer } from './mock-serializer.ts';

/** A plugin of pretty-format: `test` with `serialize`, or with the older `print`. */
export type Serializer = PrettyFormat.Plugin;

/** The options of pretty-format, as in Jest's setting `snapshotFormat`. */
export type SnapshotFormat = Omit<PrettyFormat.OptionsReceived, 'plugins'>;

interface Serializing {
  /** The latest first. `origin` is the file that added it. */
  readonly added: { serializer: Serializer; origin: string | undefined }[];
  /** Those of `configure`, which come after all that were added. */
  configured: readonly Serializer[];
  format: SnapshotFormat;
}

export const serializing: Serializing = globalState('serializing', () => ({
  added: [],
  configured: [],
  format: {},
}));

/** What Jest 29 and 30 give to pretty-format. */
const JESTS_FORMAT: SnapshotFormat = {
  escapeRegex: true,
  escapeString: false,
  printBasicPrototype: false,
  printFunctionName: false,
};

/**
 * A value as the text that Jest would store for it.
 *
 * @example
 * serialize({ tags: ['tea'] }); // '{\n  "tags": [\n    "tea",\n  ],\n}'
 */
export function serialize(value: unknown): string {
  return serializeWithout(value, () => false);
}

/**
 * Like `serialize`, but without the serializers that were added by the files that `isForeign`
 * picks.
 */
export function serializeWithout(value: unknown, isForeign: (file: string) => boolean): string {
  return serializeWith(value, usersSerializers(isForeign));
}

/** The user's serializers, for a formatter that writes all the other parts of a value itself. */
export interface Serializers {
  takes(part: unknown): boolean;
  write(part: unknown, indentation: string): string;
}

export function serializersWithout(isForeign: (file: string) => boolean): Serializers {
  const serializers = usersSerializers(isForeign);
  return {
    takes: (part) => serializers.some((serializer) => serializer.test(part)),
    write(part, indentation): string {
      // pretty-format has no option for the first indentation, but a serializer can pass one on.
      const start = {};
      const starter: Serializer = {
        test: (value) => value === start,
        serialize: (_, config, __, depth, refs, printer) =>
          printer(part, config, indentation, depth, refs),
      };
      return serializeWith(start, [starter, ...serializers]);
    },
  };
}

function usersSerializers(isForeign: (file: string) => boolean): Serializer[] {
  const added = serializing.added.filter(({ origin }) => !origin || !isForeign(origin));
  return [...added.map(({ serializer }) => serializer), ...serializing.configured];
}

function serializeWith(value: unknown, serializers: readonly Serializer[]): string {
  const { format, plugins } = prettyFormat;
  const all = [
    ...serializers,
    plugins.ReactTestComponent,
    plugins.ReactElement,
    plugins.DOMElement,
    plugins.DOMCollection,
    plugins.Immutable,
    mockSerializer,
    plugins.AsymmetricMatcher,
  ];
  const options = { ...JESTS_FORMAT, ...serializing.format };
  const isCut = Number.isFinite(options.maxWidth) || Number.isFinite(options.maxDepth);
  return withLineFeeds(guarded(all, isCut, (each) => format(value, { ...options, plugins: each })));
}

/**
 * Adds a way to write some values. Of two that take a value, the one added last wins.
 *
 * @example
 * addSerializer({ test: (value) => value instanceof URL, serialize: (url) => `<${url}>` });
 */
export function addSerializer(serializer: Serializer): void {
  addSerializerFrom(addSerializer, serializer);
}

/** Like `addSerializer`, on behalf of the file that called `entry`. */
export function addSerializerFrom(entry: typeof addSerializer, serializer: Serializer): void {
  checkSerializer(serializer);
  const caller = { stack: '' };
  Error.captureStackTrace?.(caller, entry);
  serializing.added.unshift({
    serializer,
    origin: firstInFile(framesIn(caller.stack ?? ''))?.path,
  });
}

export function checkSerializer(value: unknown): asserts value is Serializer {
  const has = (name: string): boolean => typeof Reflect.get(Object(value), name) === 'function';
  if (has('test') && (has('serialize') || has('print'))) return;
  const given = isPrimitive(value) ? describeType(value) : `${describeType(value)} without them`;
  throw new TypeError(
    `A snapshot serializer has the methods test, and serialize or print. This is ${given}.`,
  );
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
