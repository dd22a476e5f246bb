import type { TreeAdapter } from '../adapter.ts';
import { classesOf } from '../compare/attributes.ts';
import { rootsOf, type TreeNode, TreeReader } from '../nodes.ts';
import { Spelled } from '../print/tags.ts';

// A tree is stored in one spelling, with its attributes and classes sorted. So two snapshots are
// the same text exactly when they are the same structure, and any runner can compare them.

/** The brand of objects that every runner's serializer writes as markup. */
const BRAND = Symbol.for('react.test.json');

interface Stored {
  readonly name: string;
  readonly attributes: Record<string, unknown>;
  readonly children: unknown[];
}

export function toStorable(tree: unknown, adapter: TreeAdapter): object {
  const convert = ({ name, source, attributes, children }: TreeNode): unknown => {
    if (name === undefined)
      return typeof source === 'function' ? '[Function]' : escapeEdges(onOneLine(String(source)));
    const props = Object.entries(attributes).flatMap(([key, value]) => {
      const isClass = key === adapter.classAttributeName && typeof value === 'string';
      const spelled = isClass ? classesOf(value).sort().join(' ') || undefined : value;
      return spelled === undefined ? [] : [[key, storable(spelled)]];
    });
    return {
      $$typeof: BRAND,
      type: name,
      props: Object.fromEntries(props),
      children: children.map(convert),
    };
  };
  const roots = rootsOf(new TreeReader().read(tree, adapter));
  const converted = roots.map(convert);
  return roots.length === 1 && roots[0].name !== undefined
    ? Object(converted[0])
    : { $$typeof: BRAND, type: '', props: {}, children: converted };
}

function storable(value: unknown): unknown {
  // Every function is stored as an anonymous one. A mock would be written with its calls, and a
  // named function with its name.
  if (typeof value === 'function') return [() => {}][0];
  return typeof value === 'string' ? onOneLine(value).replaceAll('"', '&quot;') : value;
}

function entityOf(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

function onOneLine(text: string): string {
  return text.replace(/&(?=#\d+;|quot;|[lg]t;)|[\n\r]/g, entityOf);
}

/** Indentation would swallow a space at the start of a text, and an editor one at its end. */
function escapeEdges(text: string): string {
  return text.replace(/^\s|\s$/g, entityOf);
}

function unescaped(text: string): string {
  const named: Record<string, string> = { quot: '"', lt: '<', gt: '>' };
  return text.replace(
    /&(?:#(\d+)|(quot|[lg]t));/g,
    (_, code, name) => named[name] ?? String.fromCharCode(Number(code)),
  );
}

/** Parses a stored snapshot back into a tree, to diff it. */
export function parseStored(text: string): Stored {
  const open: Stored[] = [{ name: '', attributes: {}, children: [] }];
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index].trim();
    const [, name, end] = /^<([^/>]*?)( \/>|>)?$/.exec(line) ?? [];
    if (line.startsWith('</')) open.pop();
    else if (name === undefined)
      open.at(-1)?.children.push(...(line === '' ? [] : [unescaped(line)]));
    else {
      const margin = lines[index].slice(0, lines[index].indexOf('<'));
      let last = index;
      while (
        end === undefined &&
        last < lines.length &&
        ![`${margin}>`, `${margin}/>`].includes(lines[last])
      )
        last++;
      const element = {
        name,
        attributes: parseAttributes(lines.slice(index + 1, last)),
        children: [],
      };
      open.at(-1)?.children.push(element);
      if (!lines[last]?.endsWith('/>')) open.push(element);
      index = last;
    }
  }
  const [root] = open;
  return root?.children.length === 1
    ? Object(root.children[0])
    : (root ?? { name: '', attributes: {}, children: [] });
}

function parseAttributes(lines: readonly string[]): Record<string, unknown> {
  const margin = lines[0]?.search(/\S/) ?? 0;
  const entries = lines.join('\n').split(new RegExp(`\\n(?= {${margin}}[^ }])`));
  return Object.fromEntries(
    entries.flatMap((entry) => {
      const [, name, quoted, braced] = /^\s*([^=]+)=(?:"(.*)"|\{(.*)\})$/s.exec(entry) ?? [];
      if (name === undefined) return [];
      return [
        [
          name,
          quoted === undefined
            ? new Spelled(braced.replace(/\s*\n\s*/g, ' ').trim())
            : unescaped(quoted),
        ],
      ];
    }),
  );
}

export function storedAdapter(classAttributeName: string | undefined): TreeAdapter<Stored> {
  return {
    getName: ({ name }) => name,
    getAttributes: ({ attributes }) => attributes,
    getChildren: ({ children }) => children,
    classAttributeName,
  };
}
