import type { Loose } from '@tellwhy/mock';
import type * as whole from './expect.ts';
import type { Matchers as AllMatchers } from './matchers.ts';

// What Tellwhy adds to Jest's types, in the pieces that the files of `types/` merge into a runner's
// types.

export type { Tester } from '@tellwhy/equality';
export type { Loose } from '@tellwhy/mock';
export type { PollOptions } from './expect.ts';
export type { Spec } from './matchers.ts';

export type Options = readonly unknown[] | ReadonlySet<unknown>;

/** The matchers that jest-extended has too. */
export type SharedName =
  'toBeOneOf' | 'toSatisfy' | `toHaveBeenCalled${'Once' | 'ExactlyOnceWith' | 'Before' | 'After'}`;

/** The matchers for the DOM, React and HTTP, if the user's program imports their entries. */
export type OptionalName = keyof jest.Matchers<unknown> &
  (
    | `to${'MatchMarkup' | 'ContainMarkup' | 'MatchMarkupSnapshot'}`
    | `to${'RenderAs' | 'HaveRendered' | 'ContainRendered' | 'MatchRenderedSnapshot'}`
    | `to${'YieldExchange' | 'MatchResponse'}`
  );

/** The matchers that Jest 30 lacks, including the names that it dropped. */
type AddedName =
  | `toBe${'Nullable' | 'TypeOf'}`
  | `toHaveResolved${'' | 'Times' | 'With'}`
  | `toHave${'Last' | 'Nth'}ResolvedWith`
  | 'toMatchFileSnapshot'
  | `${'last' | 'nth'}${'Called' | 'Returned'}With`
  | `${'toBeCalled' | 'toReturn'}${'' | 'Times' | 'With'}`
  | 'toThrowError';

export type Matchers<R> = Pick<AllMatchers<R>, AddedName>;

export type SnapshotMatchers<R> = Pick<
  AllMatchers<R>,
  `to${'Match' | 'ThrowErrorMatching'}${'' | 'Inline'}Snapshot`
>;

export type Asymmetric = Omit<whole.AsymmetricForms, SharedName> &
  Pick<
    whole.AsymmetricMatchers,
    'approximately' | 'arrayInAnyOrder' | 'arrayOf' | 'schemaMatching' | 'strictlyEqualTo'
  >;

export type SharedAsymmetric = Pick<AllMatchers<Loose>, SharedName>;

export type Statics = Pick<whole.Statics, 'assert' | 'unreachable'>;
