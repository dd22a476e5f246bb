import { createRequire } from 'node:module';
import { join } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';
import type { Loose } from '@tellwhy/mock';
import type { Listener } from './serving.ts';

/** For each copy of Express, an app that only lends its `req` and `res`. */
const lenders = new WeakMap<object, Listener>();

/** How each request goes on, once it has been lent to. */
const resumptions = new WeakMap<object, () => void>();

const yieldings = new WeakMap<object, object>();

/** Each copy that has been found. Looking takes a millisecond. */
let copies: Loose[] | undefined;

/** A router or a middleware expects `res.json` and the like. It gets them, if the project has Express. */
export function inExpress(handler: Listener): Listener {
  const express = expressFor(handler);
  if (express === undefined) return handler;
  const lender =
    lenders.get(express) ??
    express()
      .disable('x-powered-by')
      // Not through `next`, which waits for a `setImmediate` that may be fake.
      .use((req: object) => resumptions.get(req)?.());
  lenders.set(express, lender);
  // From outside the app, so that what the handler throws is not taken for a call of `next`.
  return (req, res, next) =>
    new Promise<void>((resolve) => {
      resumptions.set(req, resolve);
      // It only ends by itself for a URL that it cannot read.
      lender(req, res, () => resolve());
    }).then(() => {
      Object.assign(req, { next, baseUrl: '' });
      if (handler.length < 3) Object.setPrototypeOf(req, yielding(Object.getPrototypeOf(req)));
      return handler(req, res, next);
    });
}

/**
 * A function without `next` may be a route's handler, which reads Express's `req.query` or
 * `req.path`, or a plain listener, which sets its own. So what Express only lets be read can be set.
 */
function yielding(request: object): object {
  const known = yieldings.get(request);
  if (known !== undefined) return known;
  const prototype = Object.create(request);
  const ofExpress = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(request));
  for (const [key, descriptor] of Object.entries(ofExpress)) {
    if (descriptor.get === undefined || descriptor.set !== undefined) continue;
    Object.defineProperty(prototype, key, {
      ...descriptor,
      set(this: object, value: unknown): void {
        const plain = { value, writable: true, enumerable: true, configurable: true };
        Object.defineProperty(this, key, plain);
      },
    });
  }
  yieldings.set(request, prototype);
  return prototype;
}

function expressFor(handler: Listener): Loose {
  const isRouter = 'stack' in handler && 'route' in handler;
  const hasMadeIt = ({ Router }: Loose): boolean =>
    handler instanceof Router || Object.getPrototypeOf(handler) === Router;
  // It may have been loaded since the last look.
  const isStale = isRouter
    ? !copies?.some(hasMadeIt)
    : handler.length === 3 && copies?.length === 0;
  if (copies === undefined || isStale) copies = findCopies();
  return copies.find(hasMadeIt) ?? copies[0];
}

/** Those that are loaded, under whatever name, or else the one that the project has installed. */
function findCopies(): Loose[] {
  const files = Object.keys(require.cache ?? {}).filter((file) =>
    /express[^\\/]*[\\/]lib[\\/]express\.js$/.test(file),
  );
  const loaded = files.map((file) => require.cache[file]?.exports);
  const all =
    loaded.length > 0
      ? loaded
      : [attempt(() => createRequire(join(process.cwd(), 'package.json'))('express'))];
  return all.filter((express) => typeof express?.Router === 'function');
}
