import { AsyncLocalStorage } from 'node:async_hooks';
import { realpathSync } from 'node:fs';
import { attempt } from '@tellwhy/equality/runtime';
import type { FileDoubt } from '@tellwhy/snapshot';
import { frameOfSite, sitesBelow } from '@tellwhy/stack';
import { loadedMochas, type Test } from './host.ts';

/** Enough frames to get from Mocha, through nested suites and helpers, to the top of a file. */
const DEPTH = 100;

const { native: realPathOf } = realpathSync;

/** What was seen when a test was declared. */
interface Origin {
  /** The files on the stack, from the outermost on. */
  readonly callers: readonly string[];
  /** The test file whose loading started that code, even through timers and promises. */
  readonly starter: string | undefined;
  /** The test files of its run. */
  readonly files: ReadonlySet<string>;
}

/**
 * Finds out where each test comes from. Mocha gives a test the file that it has last begun to load,
 * which is wrong for one that is declared later, as under `--delay` or in a hook.
 */
export class Origins {
  readonly #origins = new WeakMap<Test, Origin>();
  readonly #starter = new AsyncLocalStorage<string | undefined>();
  /** Mocha's name for each test file that this process has loaded, by its real path. */
  readonly #testFiles = new Map<string, string>();
  readonly #filesByRoot = new WeakMap<object, Set<string>>();
  #files = new Set<string>();

  /** Mocha shows a plugin no suite before the run, so this listens on the prototype of all suites. */
  constructor() {
    for (const { prototype } of loadedMochas().map(({ Suite }) => Suite)) {
      prototype.emit = new Proxy(prototype.emit, {
        apply: (emit, suite, args): unknown => {
          this.#hear(suite, args);
          return Reflect.apply(emit, suite, args);
        },
      });
    }
  }

  /** Returns undefined when the test is in the file that Mocha names. */
  doubtAbout(test: Test): FileDoubt | undefined {
    const { file = '' } = test;
    const origin = this.#origins.get(test);
    // A program that builds its suites itself may name any file.
    if (!origin?.files.has(file)) return undefined;
    const { starter, files } = origin;
    const callers = origin.callers.flatMap((path) => this.#testFiles.get(path) ?? []);
    const likeliest = callers[0] ?? starter;
    if (likeliest === file) return undefined;
    if (likeliest !== undefined) {
      const isElsewhere = callers.length > 0 && !callers.includes(file) && starter !== file;
      return { suspects: [likeliest], isElsewhere };
    }
    const suspects = [...files].filter((other) => other !== file);
    return suspects.length === 0 ? undefined : { suspects, isElsewhere: false };
  }

  #hear(suite: object, [event, subject, file]: unknown[]): void {
    if (event === 'test') {
      const origin = { callers: callers(), starter: this.#starter.getStore(), files: this.#files };
      this.#origins.set(subject as Test, origin);
    } else if (event === 'post-require') {
      this.#starter.enterWith(undefined);
    } else if (event === 'pre-require' && typeof file === 'string') {
      this.#files = (this.#filesByRoot.get(suite) ?? new Set()).add(file);
      this.#filesByRoot.set(suite, this.#files);
      this.#testFiles.set(attempt(() => realPathOf(file)) ?? file, file);
      this.#starter.enterWith(file);
    }
  }
}

/** The files on the stack, from the outermost on. A file that only requires the others is left out. */
function callers(): string[] {
  const paths = sitesBelow(callers, DEPTH).map((site) => frameOfSite(site).path);
  const loader = paths.findIndex((path) => path.startsWith('node:internal/modules/'));
  return [...new Set(paths.slice(0, loader === -1 ? undefined : loader).reverse())];
}
