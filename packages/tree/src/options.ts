import { EQUAL, MATCH_OBJECT, type Rules, registeredTesters } from '@tellwhy/equality';
import { isObject } from '@tellwhy/equality/values';
import { glance, textOf } from '@tellwhy/print';
import type { TreeAdapter } from './adapter.ts';

export const DEFAULT_WEIGHTS = {
  NATIVE_NONNATIVE_MISMATCH: 15,
  NAME_MISMATCH: 10,
  ATTRIBUTE_MISMATCH: 1,
  ATTRIBUTE_MISSING: 1,
  ATTRIBUTE_EXTRA: 1,
  STRING_CONTENT_MISMATCH: 3,
  CONTENT_TYPE_MISMATCH: 1,
  CHILD_MISSING: 2,
  CHILD_INSERTED: 2,
  WRAPPER_REMOVED: 3,
  ALL_CHILDREN_MISSING: 8,
};

export type Weights = typeof DEFAULT_WEIGHTS;

/** Each switch is on by default, so that only the same tree matches. */
export interface TreeOptions {
  adapter: TreeAdapter;
  /** The adapter of the expected side, if it is another. */
  expectedAdapter?: TreeAdapter;
  diffMissingChildren?: boolean;
  diffExtraChildren?: boolean;
  diffMissingAttributes?: boolean;
  /** When off, an object in an attribute may also have more keys than expected. */
  diffExtraAttributes?: boolean;
  diffWrappers?: boolean;
  /** When off, classes are a set, and the next two switches count. */
  diffExactClasses?: boolean;
  diffExtraClasses?: boolean;
  diffMissingClasses?: boolean;
  /** When off, `style` is a set of declarations, and may have more of them than expected. */
  diffExtraStyles?: boolean;
  /** The element that matches the one with this attribute set to `true` becomes the `target`. */
  findTargetAttrib?: string;
  weights?: Partial<Weights>;
}

/** The options as the comparison reads them. A difference that is ignored has a weight of 0. */
export interface Policy {
  readonly weights: Weights;
  readonly rules: Rules;
  readonly targetAttribute: string | undefined;
  /** The attribute that is compared as a set of classes, if there is one. */
  readonly classAttribute: string | undefined;
  readonly mindsExtraClasses: boolean;
  readonly mindsMissingClasses: boolean;
  readonly mindsExtraStyles: boolean;
  /** For the audit: if the pattern gives an element a text, it may have no other text. */
  readonly mindsSkippedText?: boolean;
}

const SWITCHES: Record<string, (keyof Weights)[]> = {
  diffMissingChildren: ['CHILD_MISSING', 'ALL_CHILDREN_MISSING'],
  diffExtraChildren: ['CHILD_INSERTED'],
  diffMissingAttributes: ['ATTRIBUTE_MISSING'],
  diffExtraAttributes: ['ATTRIBUTE_EXTRA'],
  diffWrappers: ['WRAPPER_REMOVED'],
  diffExactClasses: [],
  diffExtraClasses: [],
  diffMissingClasses: [],
  diffExtraStyles: [],
};

export function policyOf(options: TreeOptions): Policy {
  checkAdapter(options?.adapter, 'adapter');
  const {
    adapter,
    expectedAdapter = adapter,
    findTargetAttrib,
    weights: given = {},
    ...switches
  } = options;
  checkAdapter(expectedAdapter, 'expectedAdapter');
  checkEntries(
    switches,
    'option',
    Object.keys(SWITCHES),
    'true or false',
    (value) => typeof value === 'boolean',
  );
  checkEntries(
    given,
    'weight',
    Object.keys(DEFAULT_WEIGHTS),
    'a number from 0 up',
    (value) => Number.isFinite(value) && Number(value) >= 0,
  );

  const weights = { ...DEFAULT_WEIGHTS };
  for (const [name, weight] of Object.entries(given))
    if (weight !== undefined) weights[name as keyof Weights] = weight;
  for (const [name, isOn] of Object.entries(switches))
    for (const kind of isOn === false ? SWITCHES[name] : []) weights[kind] = 0;
  const testers = [...registeredTesters, ...(expectedAdapter.testers ?? [])];
  const areSets =
    options.diffExactClasses === false &&
    adapter.classAttributeName === expectedAdapter.classAttributeName;
  return {
    weights,
    rules: (options.diffExtraAttributes === false ? MATCH_OBJECT : EQUAL).with({ testers }),
    targetAttribute: findTargetAttrib,
    classAttribute: areSets ? adapter.classAttributeName : undefined,
    mindsExtraClasses: options.diffExtraClasses !== false,
    mindsMissingClasses: options.diffMissingClasses !== false,
    mindsExtraStyles: options.diffExtraStyles !== false,
  };
}

export function checkAdapter(adapter: unknown, name: string): void {
  const missing = ['getName', 'getAttributes', 'getChildren'].filter(
    (method) => typeof Reflect.get(Object(adapter), method) !== 'function',
  );
  if (missing.length > 0)
    throw new TypeError(`The option ${name} needs the methods ${missing.join(', ')}.`);
}

export function checkEntries(
  entries: unknown,
  noun: string,
  names: string[],
  wanted: string,
  isValid: (value: unknown) => boolean,
): void {
  if (!isObject(entries))
    throw new TypeError(`The ${noun}s must be an object. They were ${textOf(glance(entries))}.`);
  for (const [name, value] of Object.entries(entries)) {
    if (!names.includes(name))
      throw new TypeError(
        `There is no ${noun} ${textOf(glance(name))}. There are: ${names.join(', ')}.`,
      );
    if (value !== undefined && !isValid(value))
      throw new TypeError(
        `The ${noun} ${name} must be ${wanted}. It was ${textOf(glance(value))}.`,
      );
  }
}
