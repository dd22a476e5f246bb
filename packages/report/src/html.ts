import type { Variable } from '@tellwhy/journal';
import { count, fromAnsi, Output, stylesheet, token } from '@tellwhy/print';
import { framesShown } from './example.ts';
import type { Group } from './groups.ts';
import { type Listed, type ListedEvent, nameOf, placeOf, type SourceLine } from './listed.ts';
import { headlineOf, tallyOf } from './print-groups.ts';
import { summaryOf } from './summary.ts';
import { type Suspect, sentenceOn } from './suspects.ts';

/** A page with more groups would be slow to open. */
const MOST_GROUPS = 200;
const MOST_OTHERS = 30;
const MOST_OPEN = 5;

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.45 system-ui, sans-serif; }
body { max-width: 70rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
h1 { font-size: 1.4rem; }
h2, h3 { font-size: 1rem; margin: 1rem 0 .25rem; }
summary h2 { display: inline; }
summary { cursor: pointer; }
main > details { border-top: 1px solid #8886; padding: .75rem 0; }
code, pre, dt, dd, .values summary { font: .875rem/1.45 ui-monospace, monospace; }
pre, pre.tellwhy, dd, .values summary { white-space: pre-wrap; margin: 0; }
pre.tellwhy { margin: .75rem 0; }
p { margin: .5rem 0 .25rem; }
ol { padding-left: 1.5rem; margin: 0; }
.values { display: grid; grid-template-columns: fit-content(35%) 1fr; gap: .125rem 1rem; margin: 0 0 0 1rem; }
.values details[open] summary span { display: none; }
.place { opacity: .75; }
.notable { font-weight: 600; }
`;

/** The report as one page. It has no script and loads nothing, so `details` elements do the opening. */
export function htmlOf(
  groups: readonly Group[],
  suspects: ReadonlyMap<Group, readonly Suspect[]>,
  warnings: readonly string[],
): string {
  const title = groups.length === 0 ? 'Tellwhy: no failure was seen.' : headlineOf(groups);
  const sections = groups
    .slice(0, MOST_GROUPS)
    .map((group, index) => sectionOf(group, index, suspects.get(group) ?? []));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escaped(title)}</title>
<style>${stylesheet}${STYLE}</style>
<main>
<h1>${escaped(title)}</h1>
${warnings.map(paragraph).join('\n')}
${sections.join('\n')}
${leftOut(groups.length - MOST_GROUPS, 'more group')}
</main>
</html>
`;
}

function sectionOf(group: Group, index: number, suspects: readonly Suspect[]): string {
  const [example, ...others] = group;
  const heading = escaped(`${index + 1}. ${tallyOf(group)}: ${summaryOf(group)}`);
  const places = suspects.map((it) => `<li>${sourceOf(it)} ${escaped(sentenceOn(it))}</li>`);
  const rest = others
    .slice(0, MOST_OTHERS)
    .map((it) => `<details><summary>${escaped(nameOf(it))}</summary>${failureOf(it)}</details>`);
  return `<details${index < MOST_OPEN ? ' open' : ''}><summary><h2>${heading}</h2></summary>
<h3>${escaped(nameOf(example))}</h3>
${failureOf(example)}
${places.length > 0 ? `<h3>Where to look</h3><ol>${places.join('')}</ol>` : ''}
${rest.length > 0 ? `<h3>Also</h3>${rest.join('\n')}` : ''}
${leftOut(others.length - MOST_OTHERS, 'more failure')}
</details>`;
}

function failureOf(failure: Listed): string {
  const { message, events = [], gaps = [], values = [] } = failure;
  return [
    ...framesShown(failure).map((it) => `<p>${sourceOf(it.source)}</p>${valuesOf(it.values)}`),
    new Output(fromAnsi(message.trim()), 'html').toString(),
    // The message has these values too, but cut short.
    valuesOf(wholeOnes(failure, values)),
    events.length > 0 ? `<h3>On the way</h3><ol>${events.map(eventOf).join('')}</ol>` : '',
    ...gaps.map(paragraph),
  ].join('\n');
}

function wholeOnes({ frames = [] }: Listed, values: readonly Variable[]): Variable[] {
  return frames
    .flatMap((frame) => frame.values)
    .filter((it) => it.whole && values.some(({ expression }) => expression === it.expression));
}

function eventOf({
  text,
  source,
  callers,
  values = [],
  times = 1,
  isNotable,
}: ListedEvent): string {
  const sources = [...(source ? [source] : []), ...callers].map((it) => `<br>${sourceOf(it)}`);
  const said = escaped(`${text}${times > 1 ? ` (${times} times)` : ''}`);
  return `<li><code${isNotable ? ' class="notable"' : ''}>${said}</code>${sources.join('')}${valuesOf(values)}</li>`;
}

function valuesOf(values: readonly Variable[]): string {
  const rows = values.map(({ expression, value, whole }) => {
    const shown =
      whole === undefined
        ? escaped(value)
        : `<details><summary><span>${escaped(value)}</span></summary><pre>${escaped(whole)}</pre></details>`;
    return `<dt>${escaped(expression)}</dt><dd>${shown}</dd>`;
  });
  return rows.length === 0 ? '' : `<dl class="values">${rows.join('')}</dl>`;
}

function sourceOf(source: SourceLine): string {
  return `<code><span class="place">${escaped(placeOf(source))}</span> ${escaped(source.code)}</code>`;
}

function leftOut(number: number, noun: string): string {
  return number > 0 ? paragraph(`… ${count(number, noun)} left out. --json lists them all.`) : '';
}

function paragraph(text: string): string {
  return `<p>${escaped(text)}</p>`;
}

function escaped(text: string): string {
  const visible = new Output([token(text)]).toString();
  return visible.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
