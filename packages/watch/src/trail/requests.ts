import { attempt } from '@tellwhy/equality/runtime';
import type { Happening, Variable } from '@tellwhy/journal';
import { maskText, tidyName } from '@tellwhy/print';
import { laterFrames, usersFrame } from '@tellwhy/stack';
import { placeOf } from '../describe.ts';
import { currentTrail, type Step } from './trail.ts';
import { printVariable } from './variables.ts';

const MAX_BODY = 4000;

/** One request through `fetch` or `node:http`. */
class Request implements Step {
  status: number | undefined;
  trouble: string | undefined;
  readonly bodies = { request: '', response: '' };
  readonly #line: string;
  readonly #frames = laterFrames(begin, 30);

  constructor(method: string, url: string) {
    this.#line = `${method} ${url}`;
  }

  get hasFailed(): boolean {
    return this.trouble !== undefined || (this.status ?? 0) >= 400;
  }

  addToBody(side: 'request' | 'response', chunk: unknown): void {
    if (this.bodies[side].length >= MAX_BODY) return;
    if (typeof chunk === 'string') this.bodies[side] += chunk.slice(0, MAX_BODY);
    else if (ArrayBuffer.isView(chunk))
      this.bodies[side] += Buffer.from(
        chunk.buffer,
        chunk.byteOffset,
        Math.min(chunk.byteLength, MAX_BODY),
      );
  }

  tell(): Happening {
    const isOpen = this.status === undefined && this.trouble === undefined;
    const outcome = isOpen
      ? 'had no answer yet'
      : (this.trouble ?? `was answered with ${this.status}`);
    const frame = usersFrame(this.#frames());
    return {
      kind: isOpen ? 'open-request' : 'request',
      text: `${tidyName(maskText(this.#line), 200)} ${outcome}`,
      place: frame && placeOf(frame),
      values: this.hasFailed ? Object.entries(this.bodies).flatMap(printBody) : undefined,
      isNotable: isOpen || this.hasFailed,
    };
  }
}

/** A body that is compressed, or is no text, has characters that cannot be decoded. */
function printBody([side, text]: [string, string]): Variable[] {
  // An error page of HTML says what it has to say in its text.
  const plain = /^\s*<!doctype html/i.test(text)
    ? text.replace(/<head>.*<\/head>|<[^>]*>/gs, '').trim()
    : text;
  if (text === '' || text.slice(0, -1).includes('\ufffd')) return [];
  return [printVariable(`${side} body`, attempt(() => JSON.parse(text)) ?? maskText(plain))];
}

const requests = new WeakMap<object, Request>();

function begin(key: object, method: string, url: string): Request | undefined {
  const trail = currentTrail();
  if (trail === undefined || requests.has(key)) return undefined;
  const request = new Request(method, url);
  requests.set(key, request);
  trail.add(request);
  return request;
}

/** What Node publishes. Each channel has only some of these. */
interface Message {
  readonly request: {
    readonly method: string;
    readonly path: string;
    readonly origin?: string;
    readonly protocol?: string;
    readonly body?: unknown;
    getHeader?(name: string): unknown;
  };
  readonly response: {
    readonly statusCode: number;
    prependListener?(event: 'data', listener: (chunk: unknown) => void): void;
  };
  readonly error: Error;
  readonly chunk: unknown;
}

function beginHttp({ request }: Message): void {
  const { method, protocol, path } = request;
  begin(request, method, `${protocol}//${request.getHeader?.('host') ?? ''}${path}`);
}

function answer({ request: key, response }: Message): void {
  const request = requests.get(key);
  if (request === undefined) return;
  request.status = response.statusCode;
  // Unlike `on`, this does not make the stream flow. It only hears what the user's code reads.
  if (request.hasFailed)
    response.prependListener?.('data', (chunk) => request.addToBody('response', chunk));
}

function fail({ request: key, error }: Message): void {
  const request = requests.get(key);
  if (request !== undefined) request.trouble = `failed: ${tidyName(maskText(error.message), 100)}`;
}

/** Node 20 lacks `created`, `error` of `http`, and the two channels for the chunks of `fetch`. */
const CHANNELS: Record<string, (message: Message) => void> = {
  'http.client.request.created': beginHttp,
  'http.client.request.start': beginHttp,
  'http.client.response.finish': answer,
  'http.client.request.error': fail,
  'undici:request:create': ({ request }) =>
    begin(request, request.method, `${request.origin}${request.path}`),
  'undici:request:headers': answer,
  'undici:request:error': fail,
  'undici:request:bodyChunkSent': ({ request, chunk }) =>
    requests.get(request)?.addToBody('request', chunk),
  'undici:request:bodyChunkReceived': ({ request: key, chunk }) => {
    const request = requests.get(key);
    if (request?.hasFailed) request.addToBody('response', chunk);
  },
};

/** Node would throw a listener's error at the test. */
function hear(message: unknown, name: string | symbol): void {
  attempt(() => CHANNELS[String(name)](message as Message));
}

/** Channels outlive Jest's test files, so we listen only while a test is running. */
export function listenToRequests(isOn: boolean): void {
  const channels = globalThis.process?.getBuiltinModule?.('diagnostics_channel');
  for (const name of Object.keys(CHANNELS))
    channels?.[isOn ? 'subscribe' : 'unsubscribe'](name, hear);
}
