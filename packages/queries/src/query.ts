import { tagOf } from '@tellwhy/equality/values';

/** What a query of Testing Library looked for. */
export interface Query {
  readonly kind: Kind;
  /** The text, or for a role the name. A function as a matcher leaves it undefined. */
  readonly sought: string | RegExp | undefined;
  readonly role?: string;
  readonly testIdAttribute?: string;
}

/** What follows `By` in the name of each query, and the start of that query's error. */
const ERRORS = {
  Text: /^an element with the text: (.*?)(?: \(normalized from '.*'\))?(?:, which matches selector '.*')?\. This could be because/s,
  LabelText: /^a label with the text of: (.*)/,
  PlaceholderText: /^an element with the placeholder text of: (.*)/,
  AltText: /^an element with the alt text: (.*)/,
  Title: /^an element with the title: (.*?)\.?$/m,
  DisplayValue: /^an element with the display value: (.*?)\.?$/m,
  TestId: /^an element by: \[[^=]+="(.*?)(?:"\])?$/m,
  Role: /^(?:an (?:accessible )?element with the role |role=)"[^"]*"(?: and name ["`](.*?)["`]?(?: and description .*)?$)?/m,
};

export type Kind = keyof typeof ERRORS;

const LEAD = 'Unable to find ';

/** Reads the query back from the error of `getBy…` or `findBy…`, which has it only as text. */
export function queryInMessage(message: string): Query | undefined {
  const rest = message.slice(LEAD.length, 5000);
  for (const [kind, pattern] of Object.entries(ERRORS) as [Kind, RegExp][]) {
    const match = pattern.exec(rest);
    if (match?.index !== 0) continue;
    return {
      kind,
      sought: match[1] === undefined ? undefined : matcherSpelled(match[1]),
      role: kind === 'Role' ? /"(.*?)"/.exec(rest)?.[1] : undefined,
      testIdAttribute: kind === 'TestId' ? /\[([^=]+)=/.exec(rest)?.[1] : undefined,
    };
  }
  return undefined;
}

/** The query behind a call such as `screen.queryByText(label)` or `queryByText(container, label)`. */
export function queryOfCall(name: string, args: readonly unknown[]): Query | undefined {
  const kind = name.replace(/^query(?:All)?By/, '') as Kind;
  if (!Object.hasOwn(ERRORS, kind)) return undefined;
  const [first, options] = 'nodeType' in Object(args[0]) ? args.slice(1) : args;
  if (kind !== 'Role') return { kind, sought: matcherGiven(first) };
  return { kind, role: String(first), sought: matcherGiven(Object(options).name) };
}

function matcherGiven(matcher: unknown): Query['sought'] {
  if (tagOf(matcher) === '[object RegExp]') return matcher as RegExp;
  return typeof matcher === 'string' || typeof matcher === 'number' ? String(matcher) : undefined;
}

function matcherSpelled(text: string): Query['sought'] {
  if (/^(?:function\b[^(]*\(|(?:\(.*\)|\w+)\s*=>)/s.test(text)) return undefined;
  const [, source, flags] = /^\/(.+)\/([dgimsuvy]*)$/.exec(text) ?? [];
  try {
    return source === undefined ? text : new RegExp(source, flags);
  } catch {
    // It is a text that only looks like a pattern, such as a path.
    return text;
  }
}
