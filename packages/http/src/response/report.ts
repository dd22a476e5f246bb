import { STATUS_CODES } from 'node:http';
import { type Difference, type Findings, toDifference } from '@tellwhy/equality';
import { isMatcher, isObject, isPrimitive } from '@tellwhy/equality/values';
import { limits } from '@tellwhy/expect';
import {
  count,
  glance,
  isSecretName,
  joinTokens,
  MASK,
  maskText,
  printFindings,
  spellPath,
  type Token,
  tidyName,
  token,
} from '@tellwhy/print';
import type { Content } from '../content.ts';
import type { HeaderLines } from '../headers.ts';
import type { Transcript } from '../transcript.ts';
import { spell } from '../transport.ts';
import { type Fault, isRegExp } from './expectations.ts';
import { maskerOf } from './secrets.ts';

type Mask = (text: string) => string;
type Line = Token[];

/** Prints the exchange as HTTP, with a comment at each fault. */
export function report(transcript: Transcript, faults: readonly Fault[]): Token[] {
  const { request, response } = transcript;
  const maskRepeated = maskerOf(transcript);
  const mask: Mask = (text) => maskText(maskRepeated(text));
  const faultAt = (key: string): Fault | undefined => faults.find(({ path }) => path[0] === key);
  const body = faultAt('body');
  const blocks: Line[][] = [
    (transcript.redirects ?? []).map((each) => redirectLine(each, mask)),
    request
      ? [
          [token(`${tidyName(mask(request.line), 300)} HTTP/1.1`, 'heading')],
          ...headerLines(request.headers, [], mask),
        ]
      : [],
    request ? preview(request.content, mask) : [],
    [
      statusLine(response, faultAt('statusCode'), faultAt('statusMessage')),
      ...headerLines(response.headers, faults, mask),
    ],
    body?.findings
      ? bodyDifferences(response.content, body, body.findings, mask, maskRepeated)
      : isErrorPage(transcript)
        ? [[token("(Express's page for the error)", 'muted')]]
        : preview(response.content, mask),
    nextLines(transcript, faultAt('passedOn'), faultAt('errorPassedToNext'), mask),
  ];
  return joinTokens(
    blocks.filter(({ length }) => length > 0).map((lines) => joinTokens(lines, '\n')),
    '\n\n',
  );
}

export function differencesOf(faults: readonly Fault[]): Difference[] {
  return faults.flatMap(({ path, received, expected, findings }): Difference[] => {
    if (findings !== undefined)
      return findings.found
        .map(toDifference)
        .map((each) => ({ ...each, path: [...path, ...each.path] }));
    return [
      {
        path,
        kind: received === undefined ? 'missing' : expected === undefined ? 'unexpected' : 'value',
        received,
        expected,
      },
    ];
  });
}

function comment(text: string, ...value: Token[]): Line {
  return [token(`// ${text}`, 'cause'), ...value];
}

/** Such as `// should be 200 OK`, or `// should match /^2/`. */
function demand(
  expected: unknown,
  text: string | undefined = isPrimitive(expected) ? String(expected) : undefined,
): Line {
  if (text !== undefined) return comment(`should be ${tidyName(text, 300)}`);
  const verb = isMatcher(expected) || isRegExp(expected) ? 'match' : 'satisfy';
  return comment(`should ${verb} `, ...glance(expected, { ...limits(), value: 300 }));
}

/**
 * True when the body is Express's error page, which only repeats the error's stack as one line of
 * HTML.
 */
function isErrorPage({ errorPassedToNext, isErrorLate, nextCalls, response }: Transcript): boolean {
  const hasFailed = errorPassedToNext !== undefined && !isErrorLate && Boolean(nextCalls);
  return hasFailed && response.content.text.includes('<title>Error</title>');
}

function redirectLine({ request, response }: Transcript, mask: Mask): Line {
  const line = tidyName(mask(request?.line ?? ''), 200);
  return [token(`${line} was redirected with ${response.statusCode}.`, 'muted')];
}

function statusLine(
  { statusCode, statusMessage }: Transcript['response'],
  code?: Fault,
  message?: Fault,
): Line {
  const withName = (status: number, name = STATUS_CODES[status] ?? ''): string =>
    `${status} ${tidyName(name)}`.trim();
  const text = `HTTP/1.1 ${withName(statusCode, statusMessage || undefined)}`;
  const fault = code ?? message;
  if (fault === undefined) return [token(text, 'heading')];
  const { expected } = fault;
  const spelled =
    typeof expected === 'number'
      ? withName(expected)
      : fault === code && typeof expected === 'string'
        ? `a number, not "${expected}"`
        : undefined;
  // The line has one style, so that no colour code splits the text that people search for.
  return [token(`${text} `, 'cause'), ...demand(expected, spelled)];
}

function headerLines(headers: HeaderLines, all: readonly Fault[], mask: Mask): Line[] {
  const faults = all.filter(({ path }) => path[0] === 'headers');
  const faultOf = (name: string): Fault | undefined =>
    faults.find(({ path }) => path[1]?.toLowerCase() === name.toLowerCase());
  const most = 2 * limits().items;
  const shown = headers
    .filter(([name], index) => index < most || faultOf(name) !== undefined)
    .slice(0, 2 * most);
  const lines = shown.map(([name, value]): Line => {
    const fault = faultOf(name);
    const lead = [token(tidyName(name), 'property'), token(': ')];
    if (fault === undefined)
      return [
        ...lead,
        token(isSecretName(name) ? MASK : tidyName(mask(value), limits().value / 8)),
      ];
    const remark =
      fault.expected === undefined || fault.expected === null
        ? comment('should be removed')
        : demand(fault.expected);
    return [...lead, token(tidyName(value, limits().value / 2), 'received'), token(' '), ...remark];
  });
  if (shown.length < headers.length)
    lines.push([token(`… ${count(headers.length - shown.length, 'more header')}`, 'muted')]);
  for (const { path, received, expected } of faults) {
    const value = isPrimitive(expected)
      ? [token(tidyName(String(expected), 300), 'cause')]
      : glance(expected);
    if (path.length === 1) lines.push(demand(expected));
    else if (received === undefined)
      lines.push(comment(`missing ${tidyName(path[1])}: `, ...value));
  }
  return lines;
}

/** Prints the start of a body that has no differences to show. */
function preview({ bytes, text, body, whyAbsent }: Content, mask: Mask): Line[] {
  if (whyAbsent !== undefined) return [[token(`(${whyAbsent})`, 'muted')]];
  if (bytes.length === 0) return [];
  if (body === bytes) return [[token(`(${count(bytes.length, 'byte')})`, 'muted')]];
  const room = limits().value / 2;
  // The text is masked before it is cut, and far enough beyond the cut that no secret is split.
  const start = mask(text.slice(0, room + 20_000))
    .slice(0, room)
    .replaceAll('\r\n', '\n');
  return [
    [token(start), token(text.length > room ? `… (${count(bytes.length, 'byte')})` : '', 'muted')],
  ];
}

function bodyDifferences(
  content: Content,
  { expected }: Fault,
  findings: Findings,
  mask: Mask,
  maskRepeated: Mask,
): Line[] {
  const wantsJson =
    isObject(expected) &&
    (isMatcher(expected)
      ? /^(?:Object|Array)/.test(String(expected))
      : !isRegExp(expected) && !Buffer.isBuffer(expected));
  if (wantsJson && content.whyNotJson !== undefined)
    return [
      ...preview(content, mask),
      comment(`The body should be JSON, but ${mask(content.whyNotJson)}.`),
      demand(expected),
    ];
  const tokens = printFindings(
    findings,
    { ...limits(), bytes: limits().bytes / 2 },
    {
      spell: (steps) => spellPath(steps, 'body'),
    },
  );
  const isAboutSecret = findings.found.some(
    ({ place: { received } }) => typeof received === 'string' && maskRepeated(received) === MASK,
  );
  return [
    isAboutSecret ? tokens : tokens.map(({ text, style }) => token(maskRepeated(text), style)),
  ];
}

/** Prints what the application did with `next`, which a response does not show. */
function nextLines(
  { passedOn, errorPassedToNext: error, isErrorLate, nextCalls = 0 }: Transcript,
  ofPassing: Fault | undefined,
  ofError: Fault | undefined,
  mask: Mask,
): Line[] {
  const noted = (fact: string, remark: Line | undefined): Line => [
    token(fact),
    token(remark ? ' ' : ''),
    ...(remark ?? []),
  ];
  const lines: Line[] = [];
  if (nextCalls > 1)
    lines.push(noted(`next() was called ${nextCalls} times.`, comment('should be once at most')));
  if (passedOn || ofPassing)
    lines.push(
      noted(
        `The request was ${passedOn ? '' : 'not '}passed on.`,
        ofPassing && comment(`should ${passedOn ? 'not ' : ''}be`),
      ),
    );
  if (error === undefined && ofError === undefined) return lines;
  const expected = ofError?.expected;
  const remark =
    expected === undefined
      ? comment(
          `if that is meant, ask for ${isErrorLate ? '' : 'its statusCode or '}errorPassedToNext`,
        )
      : typeof expected === 'boolean'
        ? comment(`should ${expected ? '' : 'not '}be`)
        : demand(expected);
  const event = nextCalls > 0 ? 'An error was passed to next()' : 'The application threw';
  const fact =
    error === undefined
      ? 'No error was passed to next().'
      : `${event}${isErrorLate ? ' after the response had begun' : ''}: ${mask(spell(error))}`;
  return [...lines, noted(fact, ofError && remark)];
}
