import { type Fields, isArray, isObject } from '@tellwhy/equality/values';
import { describeType } from '@tellwhy/print';
import { prettyFormat } from '../libraries.ts';
import { nodeModule } from '../storage/world.ts';
import { checkSerializer, type Serializer, type SnapshotFormat, serializing } from './serialize.ts';

export interface SnapshotSettings {
  /** Serializers, or the modules that export them, from the working folder. The first one wins. */
  snapshotSerializers?: readonly (Serializer | string)[];
  /** Options of pretty-format, on top of Jest's defaults. */
  snapshotFormat?: SnapshotFormat;
}

/** Changes nothing unless all the given settings are valid. */
export function configureSnapshots(changes: SnapshotSettings): void {
  const { snapshotSerializers = [], snapshotFormat = {} } = changes;
  if (!isArray(snapshotSerializers)) refuse('snapshotSerializers', 'an array', snapshotSerializers);
  const serializers = snapshotSerializers.map(serializerOf);
  checkFormat(snapshotFormat);
  if ('snapshotSerializers' in changes) serializing.configured = serializers;
  if ('snapshotFormat' in changes) serializing.format = { ...snapshotFormat };
}

function serializerOf(entry: unknown): Serializer {
  const loaded = typeof entry === 'string' ? load(entry) : entry;
  checkSerializer(loaded);
  return loaded;
}

/** Jest's configuration names a module, which may start with `<rootDir>`. */
function load(name: string): unknown {
  const requireHere = nodeModule('module').createRequire(`${process.cwd()}/`);
  const loaded: Fields = requireHere(name.replace(/^<rootDir>/, '.'));
  return loaded?.test === undefined ? (loaded?.default ?? loaded) : loaded;
}

function checkFormat(format: unknown): void {
  if (!isObject(format) || isArray(format)) refuse('snapshotFormat', 'an object', format);
  if (Object.keys(format).length === 0) return;
  const names = Object.keys(prettyFormat.DEFAULT_OPTIONS).filter((name) => name !== 'plugins');
  const unknown = Object.keys(format).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  throw new TypeError(
    `snapshotFormat has no option ${JSON.stringify(unknown)}. The options are: ${names.join(', ')}.`,
  );
}

function refuse(name: string, wanted: string, value: unknown): never {
  throw new TypeError(`The option ${name} must be ${wanted}. It was ${describeType(value)}.`);
}
