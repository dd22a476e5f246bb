/** Whether this is the error of a `getBy…` or `findBy…` of Testing Library that found nothing. */
export function isQueryError(thrown: unknown): thrown is Error {
  try {
    // The error's name is not checked, because a project may configure an error of its own.
    return 'document' in globalThis && (thrown as Error).message.startsWith('Unable to find ');
  } catch {
    // Anything can be thrown.
    return false;
  }
}
