import { createRequire } from 'node:module';
import { join } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';
import type { Loose } from '@tellwhy/mock';
import type { Listener } from './serving.ts';

/**
 * For each copy of Express, an app whose only job is to add Express's methods to `req` and `res`.
 */
const lenders = new WeakMap<object, Listener>();

/** For each request, the function that continues it once it has been through that app. */
const resumptions = new WeakMap<object, () => void>();

const yieldings = new WeakMap<object, object>();

/** The copies of Express found so far. They are cached because searching takes a millisecond. */
let copies: Loose[] | undefined;

/**
 * Wraps a router or a middleware so that it gets `res.json` and the like, if the project has
 * Express.
 */
export function inExpress(handler: Listener): Listener {
  const express = expressFor(handler);
  if (express === undefined) return handler;
  const lender =
    lenders.get(express) ??
    express()
      .disable('x-powered-by')
      // This does not call `next`, which waits for a `setImmediate` that may be fake.
      .use((req: object) => resumptions.get(req)?.());
  lenders.set(express, lender);
  // The handler runs outside the app, so that what it throws is not mistaken for a call of `next`.
  return (req, res, next) =>
    new Promise<void>((resolve) => {
      resumptions.set(req, resolve);
      // The app calls this callback only for a URL that it cannot parse.
      lender(req, res, () => resolve());
    }).then(() => {
      Object.assign(req, { next, baseUrl: '' });
      if (handler.length < 3) Object.setPrototypeOf(req, yielding(Object.getPrototypeOf(req)));
      return handler(req, res, next);
    });
}

/**
 * Returns a prototype on which Express's read-only getters can be assigned. A function without
 * `next` may be a route's handler, which reads `req.query` or `req.path`, or a plain listener,
 * which sets its own.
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
  // Express may have been loaded since the last search.
  const isStale = isRouter
    ? !copies?.some(hasMadeIt)
    : handler.length === 3 && copies?.length === 0;
  if (copies === undefined || isStale) copies = findCopies();
  return copies.find(hasMadeIt) ?? copies[0];
}

/**
 * Finds the copies of Express that are loaded, under any name, or else the one that the project has
 * installed.
 */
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
