import { type Fields, isObject } from '@tellwhy/equality/values';
import type { ValueKind } from './kind.ts';
import { arrayKind } from './kinds/array.ts';
import { autoMockKind } from './kinds/auto-mock.ts';
import { blobKind } from './kinds/blob.ts';
import { bytesKind } from './kinds/bytes.ts';
import { collectionKind } from './kinds/collection.ts';
import { domNodeKind } from './kinds/dom-node.ts';
import { errorKind } from './kinds/error.ts';
import { eventKind } from './kinds/event.ts';
import { fetchMessageKind } from './kinds/fetch-message.ts';
import { functionKind } from './kinds/function.ts';
import { httpClientKind } from './kinds/http-client.ts';
import { immutableKind } from './kinds/immutable.ts';
import { injectedResponseKind } from './kinds/injected-response.ts';
import { keyedKind } from './kinds/keyed.ts';
import { matcherKind } from './kinds/matcher.ts';
import { mockedInterfaceKind } from './kinds/mocked-interface.ts';
import { nodeHandleKind } from './kinds/node-handle.ts';
import { promiseKind } from './kinds/promise.ts';
import { reactElementKind } from './kinds/react-element.ts';
import { readableKind } from './kinds/readable.ts';
import { plainRecordKind, recordKind } from './kinds/record.ts';
import { scalarKind } from './kinds/scalar.ts';
import { styleKind } from './kinds/style.ts';
import { verbatimKind } from './kinds/verbatim.ts';
import { vueRefKind } from './kinds/vue-ref.ts';

/** A value belongs to the first kind in this list that recognises it. */
const KINDS: readonly ValueKind[] = [
  functionKind,
  mockedInterfaceKind,
  autoMockKind,
  matcherKind,
  arrayKind,
  bytesKind,
  verbatimKind,
  scalarKind,
  domNodeKind,
  reactElementKind,
  httpClientKind,
  injectedResponseKind,
  plainRecordKind,
  promiseKind,
  errorKind,
  immutableKind,
  collectionKind,
  keyedKind,
  fetchMessageKind,
  blobKind,
  eventKind,
  styleKind,
  nodeHandleKind,
  vueRefKind,
  readableKind,
];

export function kindOfValue(value: Fields): ValueKind {
  for (const kind of KINDS) {
    try {
      if (kind.is(value)) return kind;
    } catch {
      // If the check throws, the value is not of that kind.
    }
  }
  return recordKind;
}

/** True for a value whose fields are internal, such as a decimal or a DOM node. */
export function hidesItsFields(value: unknown): boolean {
  if (!isObject(value)) return false;
  const kind = kindOfValue(value);
  return kind.hidesFields?.(value) ?? kind.retell !== undefined;
}
