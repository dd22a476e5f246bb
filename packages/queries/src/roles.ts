import { type Entry, tidy } from './page.ts';

// These are the common roles and names, and not all of ARIA's rules. Testing Library follows those,
// but takes many seconds to name the elements of a large page.

const ROLES_BY_TAG = table(`
  article:article aside:complementary button:button dialog:dialog fieldset:group details:group
  figure:figure footer:contentinfo form:form h1:heading h2:heading h3:heading h4:heading h5:heading
  h6:heading header:banner hr:separator img:img li:listitem main:main menu:list meter:meter
  nav:navigation ol:list option:option output:status p:paragraph progress:progressbar
  select:combobox table:table tbody:rowgroup td:cell textarea:textbox tfoot:rowgroup
  th:columnheader thead:rowgroup tr:row ul:list`);

const ROLES_BY_INPUT_TYPE = table(`
  button:button checkbox:checkbox email:textbox image:button number:spinbutton radio:radio
  range:slider reset:button search:searchbox submit:button tel:textbox text:textbox url:textbox`);

const NAMED_BY_CONTENT =
  /^(?:button|cell|checkbox|columnheader|gridcell|heading|link|menuitem\w*|option|radio|row|rowheader|switch|tab|tooltip|treeitem)$/;

function table(pairs: string): Map<string, string> {
  return new Map(Array.from(pairs.matchAll(/(\w+):(\w+)/g), ([, key, role]) => [key, role]));
}

export function roleOf({ element, tag }: Entry): string | undefined {
  const given = element.getAttribute('role')?.trim().split(/\s+/)[0];
  if (given) return given;
  if (tag === 'input') return ROLES_BY_INPUT_TYPE.get(element.getAttribute('type') ?? 'text');
  if (tag === 'a') return element.getAttribute('href') === null ? undefined : 'link';
  if (tag === 'th' && element.getAttribute('scope') === 'row') return 'rowheader';
  if (tag === 'select' && element.getAttribute('multiple') !== null) return 'listbox';
  const isLabelled = (): boolean =>
    Boolean(element.getAttribute('aria-label') ?? element.getAttribute('aria-labelledby'));
  return tag === 'section' && isLabelled() ? 'region' : ROLES_BY_TAG.get(tag);
}

/** The labels and the names of the elements of one page. */
export class Names {
  readonly #byId = new Map<string | null, Entry>();
  /** The text of each `<label>`, by the id that it is for, and by its own element. */
  readonly #labels = new Map<unknown, string>();

  constructor(page: readonly Entry[]) {
    for (const entry of page) {
      const { element, tag, text, ownText } = entry;
      const id = element.getAttribute('id');
      if (id !== null) this.#byId.set(id, entry);
      if (tag !== 'label') continue;
      const target = element.getAttribute('for');
      this.#labels.set(target ?? element, target === null ? ownText || text : text);
    }
  }

  labelOf({ element, tag }: Entry): string {
    const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
    const given =
      tidy(ids.map((id) => this.#byId.get(id)?.text ?? '').join(' ')) ||
      tidy(element.getAttribute('aria-label') ?? '');
    if (given || !/^(?:button|input|meter|output|progress|select|textarea)$/.test(tag))
      return given;
    let label = this.#labels.get(element.getAttribute('id'));
    for (let at = element.parentElement; at !== null; at = at.parentElement)
      label ??= this.#labels.get(at);
    return label ?? '';
  }

  nameOf(entry: Entry, role: string): string {
    const { element, tag, text } = entry;
    const content = tag === 'input' && role === 'button' ? element.getAttribute('value') : text;
    return (
      this.labelOf(entry) ||
      tidy(
        element.getAttribute('alt') ||
          (NAMED_BY_CONTENT.test(role) && content) ||
          element.getAttribute('title') ||
          '',
      )
    );
  }
}
