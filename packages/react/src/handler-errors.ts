import type { Loose } from '@tellwhy/mock';

/**
 * Runs `dispatch`, and returns what its handlers threw. The DOM only logs those errors, so the test
 * would pass. An error that the application's own listener has cancelled is left out.
 */
export function errorsOfHandlers(window: Loose, version: string, dispatch: () => void): unknown[] {
  // React 18 also reports errors that a boundary then catches. Only a handler's error is reported
  // twice.
  const isEchoed = version.startsWith('18.');
  const reported: unknown[] = [];
  const thrown: unknown[] = [];
  const listen = (event: Loose): void => {
    // Not every `error` event is a thrown error: the test may be firing that of an image.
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
