/** A snapshot cannot be read or written. Unlike a user's own error, it is told without a stack. */
export class Trouble extends Error {}
