import { isIP } from 'node:net';

/** The host and path of a request. Cookies ignore the port. */
export interface Place {
  readonly host: string;
  readonly path: string;
}

interface Cookie extends Place {
  readonly name: string;
  readonly value: string;
  readonly reachesSubdomains: boolean;
  readonly expires: number;
}

/**
 * Keeps cookies by RFC 6265. `Secure` ones are sent too, as browsers send them to loopback. A
 * library for this would bring the list of public suffixes, which a single application does not
 * need.
 */
export class CookieJar {
  private cookies: Cookie[] = [];

  all(): Cookie[] {
    this.cookies = this.cookies.filter(({ expires }) => expires > Date.now());
    return this.cookies;
  }

  /**
   * Returns the cookies to send to a place: longer paths first, and older cookies first among
   * equals.
   */
  sentTo({ host, path }: Place): Cookie[] {
    return this.all()
      .filter((each) => (each.reachesSubdomains ? isInDomain(host, each.host) : host === each.host))
      .filter((each) => isInPath(path, each.path))
      .sort((first, second) => second.path.length - first.path.length);
  }

  store(line: string, from: Place): void {
    const cookie = cookieOf(line, from);
    if (cookie === undefined) return;
    const cookies = this.all();
    const index = cookies.findIndex(
      ({ name, host, path }) =>
        name === cookie.name && host === cookie.host && path === cookie.path,
    );
    cookies[index === -1 ? cookies.length : index] = cookie;
  }
}

function cookieOf(line: string, from: Place): Cookie | undefined {
  const [[name, value], ...attributes] = line.split(';').map(pairOf);
  if (name === '' || value === undefined) return undefined;
  const last = (key: string, isValid: (text: string) => boolean): string | undefined =>
    attributes
      .filter(([each, text = '']) => each.toLowerCase() === key && isValid(text))
      .pop()?.[1];

  const domain = last('domain', Boolean)?.replace(/^\./, '').toLowerCase();
  if (domain && !isInDomain(from.host, domain)) return undefined;
  const path = last('path', () => true);
  const maxAge = last('max-age', (text) => /^-?\d+$/.test(text));
  const date = last('expires', (text) => !Number.isNaN(timeOf(text)));
  const end = date === undefined ? Number.POSITIVE_INFINITY : timeOf(date);
  return {
    name,
    value,
    host: domain || from.host,
    reachesSubdomains: Boolean(domain),
    path: path?.startsWith('/') ? path : from.path.replace(/\/[^/]*$/, '') || '/',
    expires: maxAge === undefined ? end : Date.now() + 1000 * Number(maxAge),
  };
}

function pairOf(text: string): [name: string, value?: string] {
  const at = text.indexOf('=');
  return at === -1 ? [text.trim()] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

/**
 * Parses a cookie's date, which has a time of day and is in UTC. `Date.parse` alone would read "0"
 * as a year.
 */
function timeOf(date: string): number {
  return /\d:\d\d?:\d/.test(date) ? Date.parse(`${date} GMT`) : Number.NaN;
}

function isInDomain(host: string, domain: string): boolean {
  return host === domain || (host.endsWith(`.${domain}`) && isIP(host) === 0);
}

function isInPath(path: string, scope: string): boolean {
  return path === scope || path.startsWith(scope.endsWith('/') ? scope : `${scope}/`);
}
