// Recognises, by its source text, a function that only reads fields and computes a result from
// them. It is conservative: a function with anything that is not listed here is not recognised.

/** What such a function reads from `this`. Any of it may be another getter. */
export interface Reads {
  /** The keys of each `this.a.b`. */
  readonly paths: string[][];
  /** The name that the running code has for each `this.#a`. */
  readonly privates: string[];
}

const NAME = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
const anyOf = (...sources: string[]): RegExp => new RegExp(sources.join('|'), 'gu');

/** Templates, strings, comments, and the counters that Istanbul adds for coverage. */
const NOT_CODE = anyOf(
  /`(?:[^`\\$]|\$(?!\{)|\$\{[^`{}]*\})*`/.source,
  /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/.source,
  /\/\*[\s\S]*?\*\/|\/\/.*/.source,
  /\bcov_\w+\(\)\.[fsb](?:\[\d+\])+\+\+/.source,
);

const HEAD = /^[^(){}]*\([\w\s,]*\)\s*(?:=>)?/;

/** A private field as written, in a WeakMap, or through the helpers of Babel, TypeScript, SWC and esbuild. */
const HELPER = String.raw`(?:\(0, ?)?(?:${NAME}\.)?_+(?:classPrivateFieldGet|class_private_field_get|privateGet)\d*(?:\.default|\[0\]|\._)?\)?`;
const PRIVATE = anyOf(
  String.raw`\bthis\.(#${NAME})`,
  String.raw`(${NAME})\.get\(this\)`,
  String.raw`${HELPER}\((?:this, ?(${NAME})(?:, ?0)?|(${NAME}), ?this)\)`,
  String.raw`_classPrivateFieldLooseBase\d*\(this, ?(${NAME})\)\[${NAME}\]`,
);
const PATH = anyOf(String.raw`\bthis((?:\??\.${NAME})+)`);

/** Built-in functions that only copy or compute, and keywords that may stand before a bracket. */
const PURE_CALL = anyOf(
  /\.(?:slice|concat|join|toFixed)(?=\()/.source,
  /(?<![.\w$])(?:Math\.(?!random)\w+|String|Number|new (?:Set|Map|Date)|_toConsumableArray)(?=\()/
    .source,
  /(?<![.\w$])(?:return|if)(?![\w$])/.source,
);
const PURE_OPERATOR = /\.(?:length|size)\b|\.\.\.|(?<![<>])[=!<>]=+/g;

/**
 * Matches the signs of a write, a call, a read from another object or a bound function, once all
 * harmless code is removed.
 */
const DOES_MORE = anyOf(
  /[=`]|\+\+|--|\[native code\]/.source,
  /[\p{ID_Continue}$)\]]\s*[([]|\.(?!\d)/u.source,
  /\b(?:this|super|new|delete|instanceof|await|yield|throw)\b/.source,
);

/** Returns undefined for a function that may do more than read. */
export function readsIn(source: string): Reads | undefined {
  const reads: Reads = { paths: [], privates: [] };
  const code = codeOf(source);
  if (!HEAD.test(code)) return undefined;
  const rest = code
    .replace(HEAD, '')
    .replace(PRIVATE, (_, ...groups: unknown[]) => {
      reads.privates.push(String(groups.find(Boolean)));
      return 'field';
    })
    .replace(PURE_CALL, ' , ')
    .replace(PATH, (_, path: string) => {
      reads.paths.push(path.split(/\??\./).slice(1));
      return 'field';
    })
    .replace(PURE_OPERATOR, (operator) => (/\w/.test(operator) ? '' : ' , '));
  return rest.search(DOES_MORE) === -1 ? reads : undefined;
}

/** True when a function uses a private field, whatever else it does. */
export function usesPrivateField(source: string): boolean {
  return codeOf(source).search(PRIVATE) !== -1;
}

/** True when the source of a class gives the private `name` a getter, as written or as compiled. */
export function hasPrivateGetter(classSource: string, name: string): boolean {
  const word = name.replaceAll('$', '\\$');
  return new RegExp(String.raw`\bget\s*${word}\s*\(|${word},\s*\{\s*get\b`).test(classSource);
}

/**
 * Removes comments from source text, and replaces each string with `0` and each template with the
 * expressions in it.
 */
function codeOf(source: string): string {
  return source.replace(NOT_CODE, (text) => {
    if (text.startsWith('`')) return `(${text.match(/(?<=\$\{)[^}]*/g) ?? 0})`;
    return /^["']/.test(text) ? '0' : ' ';
  });
}
