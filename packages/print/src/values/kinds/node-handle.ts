import type { Fields } from '@tellwhy/equality/values';
import type { ValueKind } from '../kind.ts';
import { nameOfClass } from '../names.ts';
import { classNamesOf, isPublic, pickFields } from '../properties.ts';
import { retellBySummary } from '../retelling.ts';

/**
 * For each of Node's classes: a key that tells it from other classes of that name, then the keys to
 * show.
 */
const HANDLES = new Map<unknown, [mark: string, ...shown: string[]]>([
  ['IncomingMessage', ['rawHeaders', 'method', 'url', 'statusCode', 'params', 'body', 'headers']],
  ['ClientRequest', ['_header', 'method', 'protocol', 'host', 'path']],
  ['ServerResponse', ['_header', 'statusCode', 'headersSent', 'writableEnded']],
  ['Socket', ['_handle', 'remoteAddress', 'remotePort', 'readyState']],
  ['Server', ['_handle', 'listening']],
  ['ChildProcess', ['_handle', 'spawnargs', 'pid', 'exitCode', 'signalCode']],
  ['Timeout', ['_idleTimeout', '_idleTimeout', '_onTimeout', '_repeat']],
  ['Immediate', ['_onImmediate', '_onImmediate']],
  ['Readable', ['_readableState', 'readableLength', 'readableEnded', 'destroyed', 'errored']],
  ['Writable', ['_writableState', 'writableLength', 'writableEnded', 'destroyed', 'errored']],
  ['AbortSignal', ['aborted', 'aborted', 'reason']],
  ['AbortController', ['signal', 'signal']],
]);

/** Node's messages, sockets, streams and timers, whose fields lead to the whole process. */
export const nodeHandleKind: ValueKind = {
  is: (value) => keysToShow(value) !== undefined,
  show: (value, printer) =>
    printer.withSecrets(false, () => printer.record(nameOfClass(value), summaryOf(value))),
  retell: (pair) => retellBySummary(pair, summaryOf),
};

function keysToShow(value: Fields): string[] | undefined {
  for (const name of classNamesOf(value)) {
    const [mark, ...shown] = HANDLES.get(name) ?? [];
    if (mark === undefined || !(mark in value)) continue;
    // Users often extend a stream, and the fields of their subclass matter most.
    const isBase = name === 'Readable' || name === 'Writable';
    return isBase ? [...Object.keys(value).filter(isOwnField), ...shown] : shown;
  }
  return undefined;
}

function isOwnField(key: string): boolean {
  return isPublic(key) && key !== 'allowHalfOpen';
}

function summaryOf(handle: Fields): Fields {
  return pickFields(handle, keysToShow(handle) ?? []);
}
