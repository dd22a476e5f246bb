import { type CallRule, lax } from '../false-pass.ts';

export const undefinedError: CallRule<'undefined-error'> = {
  name: 'undefined-error',
  because: 'the expected error is undefined, and so any error will do',
  remedy: 'Check the spelling of the argument, or leave it out.',
  isDoubtful: true,
  isOptIn: true,
  find: (phrase, _, args) =>
    /^toThrow(?:Error)?$/.test(phrase) && args.length > 0 && args[0] === undefined
      ? lax(undefinedError, undefined, undefined, 'Expected')
      : undefined,
};
