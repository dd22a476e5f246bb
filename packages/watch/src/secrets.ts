import { isSecretName, MASK } from '@tellwhy/print';

/** A shorter value, such as `test`, would match by chance. */
const MIN_LENGTH = 6;

/** Taken at load as well, because a test may empty `process.env`. */
const atLoad = secretsInEnvironment();

/** A copy of plain data, in whose texts the value of each secret-named environment variable is masked. */
export function withoutSecrets<T>(data: T): T {
  const secrets = [...new Set([...atLoad, ...secretsInEnvironment()])].sort(
    (a, b) => b.length - a.length,
  );
  const mask = (value: unknown, key?: string): unknown => {
    if (typeof value === 'string' && key !== 'path')
      return secrets.reduce((text, secret) => text.replaceAll(secret, MASK), value);
    if (Array.isArray(value)) return value.map((item) => mask(item));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, mask(it, name)]));
  };
  return secrets.length === 0 ? data : (mask(data) as T);
}

/** Each as it is, and as a string or a URL would spell it. */
function secretsInEnvironment(): string[] {
  return Object.entries(globalThis.process?.env ?? {}).flatMap(([name, value = '']) =>
    isSecretName(name) && value.length >= MIN_LENGTH
      ? [value, JSON.stringify(value).slice(1, -1), encodeURIComponent(value)]
      : [],
  );
}
