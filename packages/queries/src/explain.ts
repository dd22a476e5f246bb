import { joinTokens, maskText, type Token, textOf, tidyName, token } from '@tellwhy/print';
import { type Candidate, candidatesFor, nearestOf } from './nearest.ts';
import { type Element, type Entry, isHidden, readPage } from './page.ts';
import { type Kind, type Query, queryInMessage, queryOfCall } from './query.ts';

type Row = readonly [label: string, tokens: Token[]];

const NOUNS: Record<Kind, string> = {
  Text: 'text',
  LabelText: 'label',
  PlaceholderText: 'placeholder',
  AltText: 'alt text',
  Title: 'title',
  DisplayValue: 'display value',
  TestId: 'test id',
  Role: 'role',
};

const MOST_REGIONS = 3;
const MOST_LISTED = 6;
const LONGEST_TEXT = 160;

/** A paragraph on what the page has, for a call such as `queryByText(label)` that has found nothing. */
export function explainEmptyQuery(name: string, args: readonly unknown[]): Token[] | undefined {
  const query = queryOfCall(name, args);
  return query && explain(query, true);
}

/** Puts that paragraph at the start of the error of `getBy…` or `findBy…`. Any other error stays as it is. */
export function explainQueryError(error: { message: string; stack?: unknown }): void {
  const { message, stack } = error;
  const query = queryInMessage(message);
  // The library's message shows a small page whole.
  const tokens = query && explain(query, message.split('\n').length > 40);
  if (tokens === undefined) return;
  const lead = `${textOf(tokens)}\n\n`;
  error.message = lead + message;
  // Jest prints the stack, which starts with the message.
  if (typeof stack === 'string')
    error.stack = stack.replace(message.split('\n', 1)[0], (firstLine) => lead + firstLine);
}

/** With `sumsUp`, the page is summed up when nothing on it is near. */
function explain(query: Query, sumsUp: boolean): Token[] | undefined {
  const body: Element | undefined = Reflect.get(globalThis, 'document')?.body;
  if (!body) return undefined;
  const page = readPage(body);
  const candidates = candidatesFor(query, page);
  const nearest = nearestOf(candidates, query);
  const rows = [
    ...nearest.map((one, index): Row => [index === 0 ? 'Nearest' : '', printCandidate(one, query)]),
    ...(nearest.length === 0 ? othersFor(query, candidates, page, sumsUp) : []),
    ...liveRegions(page, nearest),
  ];
  if (rows.length === 0) return undefined;
  const width = Math.max(...rows.map(([label]) => label.length)) + 2;
  const lines = rows.map(([label, tokens]) => [
    token((label && `${label}:`).padEnd(width)),
    ...tokens,
  ]);
  return joinTokens([headingOf(query), ...lines], '\n');
}

function headingOf({ kind, role, sought }: Query): Token[] {
  const spelled = typeof sought === 'string' ? quoted(sought) : sought && tidyName(String(sought));
  const what =
    role === undefined ? [spelled] : [quoted(role), spelled && `with the name ${spelled}`];
  return [token(`The query by ${[NOUNS[kind], ...what].filter(Boolean).join(' ')} found nothing.`)];
}

function printCandidate(candidate: Candidate, query: Query): Token[] {
  const { entry, text, role, likeness, isSplit } = candidate;
  let remark = '';
  if (isSplit) remark = ', split over several elements';
  else if (role !== undefined && isHidden(entry.element)) remark = ', which is hidden';
  else if (likeness === 1 && role === query.role)
    remark = ", but outside the query's container, options or time";
  const name =
    role === undefined ? quoted(text) : `${role} ${text ? quoted(text) : 'with no name'}`;
  return [token(name, 'received'), token(` in ${startTagOf(entry)}`, 'muted'), token(remark)];
}

/** With nothing near: what else the page has of the kind that was sought. */
function othersFor(
  query: Query,
  candidates: readonly Candidate[],
  page: readonly Entry[],
  sumsUp: boolean,
): Row[] {
  const { kind, role } = query;
  const peers = candidates.filter((candidate) => candidate.role === role);
  if (kind === 'Role' && peers.length > 0) {
    const shown = peers.slice(0, MOST_LISTED).map((peer) => printCandidate(peer, query));
    if (peers.length > MOST_LISTED)
      shown.push([token(`… ${peers.length - MOST_LISTED} more`, 'muted')]);
    return shown.map((tokens, index) => [index === 0 ? 'With that role' : '', tokens]);
  }
  if (!sumsUp) return [];
  if (kind !== 'Text' && candidates.length > 0) {
    const others = [...new Set(candidates.map((one) => one.role ?? quoted(one.text, 40)))];
    const most = kind === 'Role' ? 2 * MOST_LISTED : MOST_LISTED;
    const more = others.length > most ? `, … ${others.length - most} more` : '';
    return [[`Other ${NOUNS[kind]}s`, [token(others.slice(0, most).join(', ') + more)]]];
  }
  const text = page
    .slice(0, 1000)
    .map(({ ownText }) => ownText)
    .filter(Boolean)
    .join(' ');
  return [['Page text', [token(page[0].text ? quoted(text || page[0].text) : 'none')]]];
}

/** Alerts come first: they often say why the page is not what the test expects. */
function liveRegions(page: readonly Entry[], told: readonly Candidate[]): Row[] {
  const alerts: Row[] = [];
  const statuses: Row[] = [];
  const seen = new Set(told.map(({ text }) => text));
  for (const entry of page) {
    const { element, tag, text } = entry;
    if (text === '' || seen.has(text)) continue;
    const [role, live] = [element.getAttribute('role') ?? tag, element.getAttribute('aria-live')];
    const isAlert = role === 'alert' || role === 'alertdialog' || live === 'assertive';
    const rows = isAlert ? alerts : statuses;
    if (
      !(isAlert || role === 'status' || role === 'output' || live === 'polite') ||
      rows.length === MOST_REGIONS
    )
      continue;
    seen.add(text);
    const remark = isHidden(element) ? ', which is hidden' : '';
    rows.push([isAlert ? 'Alert' : 'Status', [token(quoted(text), 'received'), token(remark)]]);
  }
  return [...alerts, ...statuses];
}

function startTagOf({ element, tag }: Entry): string {
  const name = ['role', 'id', 'data-testid', 'class'].find((key) => element.getAttribute(key));
  return `<${tag}${name ? ` ${name}=${quoted(element.getAttribute(name) ?? '', 30)}` : ''}>`;
}

function quoted(text: string, longest = LONGEST_TEXT): string {
  return `"${tidyName(maskText(text), longest)}"`;
}
