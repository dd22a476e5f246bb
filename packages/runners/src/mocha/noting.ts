import { noteFailures } from '../lifecycle/noting.ts';
import { loadedMochas } from './host.ts';

/**
 * Writes Mocha's failures to the journal. It wraps Mocha's methods, because a root hook sees
 * neither failed hooks nor files that do not load.
 */
export function noteMochasFailures(running: () => object | undefined): void {
  for (const { prototype, Runner } of loadedMochas()) {
    const { fail } = Runner.prototype;
    Runner.prototype.fail = function (test, thrown, isForced): void {
      // Under `--parallel`, the worker has already noted the failure.
      if ((isForced || !test.isPending()) && !this.isParallelMode?.()) {
        const file = test.file ?? test.ctx?.currentTest?.file ?? '';
        noteFailures({ file, name: test.titlePath().join(' ').trim() }, [thrown], running());
      }
      fail.call(this, test, thrown, isForced);
    };

    const { loadFilesAsync } = prototype;
    prototype.loadFilesAsync = async function (...args): Promise<void> {
      let file = '';
      this.suite.on('pre-require', (_, path) => {
        file = path;
      });
      await loadFilesAsync.apply(this, args).catch((thrown) => {
        noteFailures({ file }, [thrown]);
        throw thrown;
      });
    };
  }
}
