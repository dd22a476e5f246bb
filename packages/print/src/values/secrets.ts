export const MASK = '***';

/** The end of a name, without its separators: `x-api-key`, `DB_PASSWORD` and `refreshToken` all count. */
const SECRET =
  /(?:authorization|cookies?|pass(?:word|wd|phrase|code)s?(?:hash|digest|confirm(?:ation)?|\d)?|secrets?|token|jwt|bearer|credentials?|sessionid|(?:api|access|secret|private|signing|encryption|license|session)keys?|^(?:x?auth|pass|pwd|otp|cvv|cvc))$/;

/** Tokens that say where a parser or a listing is. */
const PLACE = /(?:^(?:first|last|next|prev|previous|start|end)|page|continuation|cancel)token$/;

/** Below these names all is secret. A `token` that is a record is more likely a lexer's. */
const VAULT =
  /(?:cookies?|secrets?|passwords|credentials|keys|(?:access|refresh|auth|api)[-_]?token)$/i;

/** What `fetch` takes as its `credentials`. */
const MODES = new Set(['include', 'omit', 'same-origin']);

/** Whether what is kept under `name` is likely to be a credential, in any case and spelling. */
export function isSecretName(name: unknown): boolean {
  if (typeof name !== 'string' || name.length > 100) return false;
  const letters = name.toLowerCase().replace(/[^a-z\d]/g, '');
  return SECRET.test(letters) && !PLACE.test(letters);
}

/** Whether to mask `value` under `name`. A flag, a count or an empty text gives nothing away. */
export function isSecretUnder(name: unknown, value: unknown): boolean {
  if (!isSecretName(name)) return false;
  if (typeof value === 'string') return /[\p{L}\p{N}]/u.test(value) && !MODES.has(value);
  if (typeof value === 'number' || typeof value === 'bigint') return Math.abs(Number(value)) > 99;
  return ArrayBuffer.isView(value);
}

/** Whether each member of `value` is as secret as if it stood under `name` itself. */
export function holdsSecrets(name: unknown, value: unknown): boolean {
  return isSecretName(name) && (Array.isArray(value) || VAULT.test(String(name)));
}

/** Each has a name, and the value after it: in a query or a form, in a header, in JSON, and as Node prints. */
const NAMED = [
  /((?:^|[?&#;\s])([\w.%[\]-]{1,60})=)([^&#;\s"']+)/g,
  /(^([\w-]{1,60}): )([^\r\n]+)(?=\r\n)/gm,
  /(\b(authorization): ?(?:Basic|Bearer|Token) )([^\s"']+)/gi,
  /("([\w.-]{1,60})": ?")((?:[^"\\]|\\.)+)/g,
  /(\b([\w-]{1,60})'?: ')([^']+)/g,
];

/** `text` without the secrets that are named in it, and without the password of a URL or of a form. */
export function maskText(text: string): string {
  // Each of the patterns has one of these signs.
  if (!/[:=]/.test(text)) return text;
  return NAMED.reduce(
    (masked, pattern) =>
      masked.replace(pattern, (whole, lead, name, value) =>
        isSecretUnder(name, value) ? lead + MASK : whole,
      ),
    text
      .replace(/<input\b[^<>]{0,1000}>/g, maskInput)
      .replace(/(:\/\/[^\s/:@]{0,100}:)[^\s/@]{1,500}@/g, `$1${MASK}@`),
  );
}

function maskInput(tag: string): string {
  const names = Array.from(tag.matchAll(/\s(?:type|name)="([^"]*)"/g), ([, name]) => name);
  return names.some(isSecretName) ? tag.replace(/(\svalue=")[^"]+/, `$1${MASK}`) : tag;
}
