import type { Loose } from '@tellwhy/mock';

/**
 * Runs `dispatch`, and gives what its handlers threw. The DOM only logs that, and the test would pass.
 * An error that the application's own listener has cancelled is left alone.
 */
export function errorsOfHandlers(window: Loose, version: string, dispatch: () => void): unknown[] {
  // React 18 also reports what an error boundary goes on to catch. A handler's error comes twice.
  const isEchoed = version.startsWith('18.');
  const reported: unknown[] = [];
  const thrown: unknown[] = [];
  const listen = (event: Loose): void => {
    // The `error` event of an image, say, may be the one that is fired.
    if (event.defaultPrevented || !(event instanceof window.ErrorEvent)) return;
    if (isEchoed && !reported.includes(event.error)) {
      reported.push(event.error);
    } else {
      event.preventDefault();
      thrown.push(event.error);
    }
  };
  window.addEventListener('error', listen);
  try {
    dispatch();
  } finally {
    window.removeEventListener('error', listen);
  }
  return thrown;
}
