/**
 * The error for a snapshot that cannot be read or written. Unlike a user's own error, it is shown
 * without a stack.
 */
export class Trouble extends Error {}
