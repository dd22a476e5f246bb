import { type CallRule, lax } from '../false-pass.ts';

export const definedNull: CallRule<'defined-null'> = {
  name: 'defined-null',
  because: 'null counts as defined',
  remedy: 'If null is meant, write toBeNull(). If it is not, write not.toBeNullable().',
  isDoubtful: true,
  isOptIn: true,
  find: (phrase, received) =>
    received === null && (phrase === 'toBeDefined' || phrase === 'not.toBeUndefined')
      ? lax(definedNull, undefined, received)
      : undefined,
};
