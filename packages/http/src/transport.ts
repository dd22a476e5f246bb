import { type ClientRequest, createServer, type IncomingMessage, request } from 'node:http';
import { connect, type Socket } from 'node:net';
import type { Readable } from 'node:stream';
import * as timers from 'node:timers';
import { isError } from '@tellwhy/equality/values';
import { glance, textOf } from '@tellwhy/print';
import { MAX_BODY, TOO_LARGE } from './content.ts';
import { valuesOf } from './headers.ts';
import type { Outgoing } from './request/request.ts';
import { chunksOf } from './request/sources.ts';
import { type Listener, type Serving, serve } from './serve/serving.ts';

/** Node's default limit of 16 kB is less than browsers accept. */
const MAX_HEADERS = 1024 * 1024;

/**
 * After a response, wait this many turns of the event loop. Each nested Express router takes one to
 * pass an error up.
 */
const TURNS_TO_SETTLE = 8;

export const LOOPBACK = '127.0.0.1';

// These are read at load, before a test can fake them.
const { clearTimeout, setImmediate, setTimeout } = timers;

export interface Delivery {
  /** Undefined if Node's server answered by itself, as it does for a malformed request. */
  readonly serving: Serving | undefined;
  readonly response: IncomingMessage;
  /** The host and the port of the server. */
  readonly address: string;
  readonly sent: Buffer;
  readonly received: Buffer;
}

/** Resolves to the result of `wait`, or rejects with `describe()` once the time is up. */
export async function within<T>(
  milliseconds: number,
  describe: () => string,
  wait: () => Promise<T>,
): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new Error(`${describe()} within ${milliseconds} ms`)),
      milliseconds,
    );
  });
  try {
    return await Promise.race([wait(), late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Sends one request to a server of its own. However that ends, the server and its sockets are closed. */
export async function deliver(
  listener: Listener,
  outgoing: Outgoing,
  timeout: number,
): Promise<Delivery> {
  const server = createServer();
  const sockets: Socket[] = [];
  const sent: Buffer[] = [];
  let client: ClientRequest | undefined;
  let serving: Serving | undefined;
  let hasBegun = false;
  let isWhole = false;
  let isOver = false;

  const wait = (): Promise<Delivery> =>
    new Promise((resolve, reject) => {
      const onCrash = (thrown: unknown): void => {
        // The exchange is over, so the error is rethrown for the runner to report.
        if (isOver) throw thrown;
        reject(new Error(`the handler threw ${spell(thrown)}`, { cause: thrown }));
      };
      const onDrop = (error: unknown): void => {
        if (isWhole) return;
        const passed = serving?.conduct.errorPassedToNext;
        const reason =
          passed === undefined
            ? `(${Object(error).message})`
            : `because ${serving?.conduct.nextCalls ? 'next() was given' : 'the application threw'} ${spell(passed)}`;
        const when = hasBegun ? 'in the middle of the response' : 'before any response';
        reject(new Error(`the connection was closed ${when} ${reason}`, { cause: passed }));
      };
      server.on('error', reject).on('connection', (socket) => sockets.push(socket));
      server.on('request', (req, res) => {
        // The application may send requests to itself. This is checked first, as a socket that it
        // destroys has no port.
        const isOurs = req.socket.remotePort === client?.socket?.localPort;
        const each = serve(listener, req, res, onCrash);
        if (isOurs) serving ??= each;
      });
      server.listen(0, LOOPBACK, () => {
        if (isOver) return;
        const { port } = Object(server.address());
        const address = `${LOOPBACK}:${port}`;
        client = open(outgoing, port, sockets).on('error', onDrop);
        const onWhole = async (response: IncomingMessage, received: Buffer): Promise<void> => {
          isWhole = true;
          for (let turn = 0; turn < TURNS_TO_SETTLE; turn++)
            await new Promise((done) => setImmediate(done));
          // The conduct is copied, as closing the connection may raise more errors in the
          // application.
          const seen = serving && { ...serving, conduct: { ...serving.conduct } };
          resolve({ serving: seen, response, address, received, sent: Buffer.concat(sent) });
        };
        client.on('response', (response) => {
          hasBegun = true;
          readAll(response).then(
            (received) => onWhole(response, received),
            (error) => (error instanceof RangeError ? reject(error) : onDrop(error)),
          );
        });
        // Node reports a 101 by this event. What follows its head belongs to another protocol.
        client.on('upgrade', (response, socket) => {
          socket.on('error', onDrop);
          onWhole(response, Buffer.alloc(0));
        });
        send(outgoing, client, sent).catch((cause) =>
          reject(new Error(`reading the body of the request threw ${spell(cause)}`, { cause })),
        );
      });
    });

  try {
    return await within(
      timeout,
      () => (hasBegun ? 'the response did not end' : 'no response'),
      wait,
    );
  } finally {
    isOver = true;
    client?.destroy();
    Object(outgoing.source).destroy?.();
    const closings = sockets
      .filter((socket) => !socket.closed)
      .map((socket) => new Promise((resolve) => socket.destroy().once('close', resolve)));
    await Promise.all([...closings, new Promise((resolve) => server.close(resolve))]);
  }
}

/**
 * Opens the request on a socket made here and not by an agent, so that no URL, header or proxy can
 * send it elsewhere.
 */
function open({ method, path, headers }: Outgoing, port: number, sockets: Socket[]): ClientRequest {
  const socket = connect({ host: LOOPBACK, port, noDelay: true });
  sockets.push(socket);
  // Without keep-alive, a server may close before its early answer to an upload has been read.
  const defaults = [
    ['Host', `${LOOPBACK}:${port}`],
    ['Connection', 'keep-alive'],
  ].filter(([name]) => valuesOf(headers, name).length === 0);
  // Node takes a flat list too, which keeps the order and the repeats.
  const raw = [...defaults, ...headers].flat() as never;
  return request({
    host: LOOPBACK,
    port,
    method,
    path,
    headers: raw,
    maxHeaderSize: MAX_HEADERS,
    createConnection: () => socket,
  });
}

async function send({ source }: Outgoing, client: ClientRequest, sent: Buffer[]): Promise<void> {
  if (source === undefined || Buffer.isBuffer(source)) {
    if (source !== undefined) sent.push(source);
    client.end(source);
    return;
  }
  let size = 0;
  for await (const bytes of chunksOf(source)) {
    size += bytes.length;
    if (size <= MAX_BODY) sent.push(bytes);
    await new Promise((resolve) => client.write(bytes, resolve));
    if (client.destroyed) return;
  }
  client.end();
}

/** Reads a whole stream. If it is too long, this rejects, and the caller must close the stream. */
export function readAll(stream: Readable): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Uint8Array[] = [];
    let size = 0;
    stream.on('error', reject).on('end', () => resolve(Buffer.concat(chunks)));
    stream.on('data', (chunk: Uint8Array) => {
      size += chunk.length;
      if (size <= MAX_BODY) chunks.push(chunk);
      else reject(new RangeError(TOO_LARGE));
    });
  });
}

export function spell(thrown: unknown): string {
  return isError(thrown)
    ? `${thrown.name}: ${String(thrown.message).slice(0, 1000)}`
    : textOf(glance(thrown));
}
