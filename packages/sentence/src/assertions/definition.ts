import type { Handler, Scope } from '../scope.ts';
import type { Definition as DefinitionOf, Test } from '../vocabulary/vocabulary.ts';

export type Definition = DefinitionOf<Handler>;

/** Declares assertions by their patterns. The keys also give the type of the built-in phrases. */
export function define<Pattern extends string>(
  table: Record<Pattern, Definition | Handler>,
): Record<Pattern, Definition | Handler> {
  return table;
}

/** An assertion that is a plain test. `handler` only has to say why it failed. */
export function check(test: Test, handler: Handler = (expect) => expect.fail()): Definition {
  return { test, handler };
}

/** Makes the entries for several patterns that share one definition. */
export function each<Pattern extends string>(
  patterns: Pattern[],
  definition: Definition | Handler,
): Record<Pattern, Definition | Handler> {
  return Object.fromEntries(patterns.map((pattern) => [pattern, definition])) as Record<
    Pattern,
    Definition
  >;
}

/** Fails with the sentence, and `reason` below it. */
export function failBecause(expect: Scope, ...reason: Parameters<Scope['fail']>): never {
  expect.errorMode = 'nested';
  return expect.fail(...reason);
}
