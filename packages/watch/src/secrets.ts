import { attempt } from '@tellwhy/equality/runtime';
import { fromAnsi, isSecretName, MASK, textOf } from '@tellwhy/print';

/** A shorter value, such as `test`, would match by chance. */
const MIN_LENGTH = 6;

/** These keys hold names, which a secret such as `password` may equal by chance. */
const NAMES = /^(?:path|expression|kind|id|matcher)$/;

/** Taken at load as well, because a test may empty `process.env`. */
const atLoad = secretsInEnvironment();

/** A copy of plain data, in whose texts the value of each secret-named environment variable, and each of `more`, is masked. */
export function withoutSecrets<T>(data: T, more: readonly string[] = []): T {
  const secrets = [...new Set([...atLoad, ...secretsInEnvironment(), ...more])]
    .filter(({ length }) => length >= MIN_LENGTH)
    .flatMap(spellingsOf)
    .sort((a, b) => b.length - a.length);
  const mask = (value: unknown, key?: string): unknown => {
    if (typeof value === 'string' && !NAMES.test(key ?? '')) return maskedText(value, secrets);
    if (Array.isArray(value)) return value.map((item) => mask(item));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, mask(it, name)]));
  };
  return secrets.length === 0 ? data : (mask(data) as T);
}

/** The colours of a diff may stand in the middle of a secret, so a text that has one loses them. */
function maskedText(text: string, secrets: readonly string[]): string {
  const plain = textOf(fromAnsi(text));
  const found = secrets.filter((secret) => plain.includes(secret));
  return found.length === 0 ? text : found.reduce((all, it) => all.replaceAll(it, MASK), plain);
}

function secretsInEnvironment(): string[] {
  const variables = Object.entries(globalThis.process?.env ?? {});
  // A shell keeps the working folder in `PWD`.
  return variables.flatMap(([name, value = '']) =>
    isSecretName(name) && name !== 'PWD' ? value : [],
  );
}

/** As it is, and as a string or a URL would spell it. */
function spellingsOf(secret: string): string[] {
  return [
    secret,
    JSON.stringify(secret).slice(1, -1),
    attempt(() => encodeURIComponent(secret)) ?? secret,
  ];
}
