import { isObject, isPrimitive, isThenable } from '@tellwhy/equality/values';
import { print } from '@tellwhy/print/late';
import { AsymmetricMatcher } from './asymmetric-matcher.ts';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

/** A schema of zod, Valibot, ArkType or any other library that follows standardschema.dev. */
export interface StandardSchema {
  readonly '~standard': { validate(value: unknown): unknown };
}

export class SchemaMatching extends AsymmetricMatcher<StandardSchema> {
  constructor(schema: StandardSchema, inverse: boolean) {
    if (isPrimitive(schema) || typeof schema['~standard']?.validate !== 'function') {
      throw new TypeError('SchemaMatching expected to receive a Standard Schema.');
    }
    super(schema, inverse);
  }

  asymmetricMatch(other: unknown): boolean {
    return (this.issuesOf(other).length === 0) !== this.inverse;
  }

  toString(): string {
    return this.inverse ? 'SchemaNotMatching' : 'SchemaMatching';
  }

  override toAsymmetricMatcher(): string {
    return this.toString();
  }

  override explainMismatch(other: unknown): string {
    const lines = this.issuesOf(other).map(({ message, path = [] }) => {
      const place = print.spellPath(path.map((step) => (isObject(step) ? step.key : step)));
      return place === '' ? message : `${place}: ${message}`;
    });
    return lines.join('\n');
  }

  private issuesOf(other: unknown): readonly Issue[] {
    const result = this.sample['~standard'].validate(other);
    if (!isThenable(result)) return (result as { issues?: readonly Issue[] }).issues ?? [];
    result.then(undefined, () => {});
    throw new TypeError('Async schema validation is not supported in asymmetric matchers.');
  }
}

/**
 * Matches a value that the schema accepts.
 *
 * @example
 * expect({ email: 'ada@example.org' }).toEqual({ email: schemaMatching(z.email()) });
 */
export function schemaMatching(schema: StandardSchema): AsymmetricMatcher {
  return new SchemaMatching(schema, false);
}
