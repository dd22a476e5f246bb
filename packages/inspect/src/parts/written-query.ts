import type { Node } from '@tellwhy/print';
import type { CallInScript } from '../source/assertion.ts';
import { child, children, isCall, isMember, keyOf } from '../source/nodes.ts';
import { bindingOf } from '../source/origin.ts';
import { calledName } from '../source/way-out.ts';
import type { CallBehind } from './calls.ts';

const UNKNOWN = Symbol('unknown');

/**
 * The subject, if it is a query of Testing Library whose arguments are written out. That needs no
 * debugger, which is slow to start beside a DOM.
 */
export function writtenQuery(written: CallInScript): CallBehind | undefined {
  const { subject } = written;
  const isLength = isMember(subject) && keyOf(subject) === 'length';
  let call: Node | undefined = isLength ? child(subject, 'object') : subject;
  if (call.type === 'Identifier') {
    const binding = bindingOf(call, written);
    call =
      binding?.kind === 'const' && binding.pattern.type === 'Identifier' ? binding.init : undefined;
  }
  const name = call && isCall(call) ? calledName(call) : undefined;
  if (call === undefined || !name?.match(/^query(?:All)?By[A-Z]/)) return undefined;
  const args = children(call, 'arguments').map(literalOf);
  return args.includes(UNKNOWN) ? undefined : { name, args, keys: isLength ? ['length'] : [] };
}

function literalOf(node: Node): unknown {
  if (/^(?:String|Numeric|Boolean)Literal$/.test(node.type)) return node.value;
  if (node.type === 'RegExpLiteral') return new RegExp(String(node.pattern), String(node.flags));
  if (node.type !== 'ObjectExpression') return UNKNOWN;
  const entries = children(node, 'properties').map((property) =>
    property.type === 'ObjectProperty' && !property.computed
      ? [
          child(property, 'key').name ?? child(property, 'key').value,
          literalOf(child(property, 'value')),
        ]
      : [UNKNOWN],
  );
  return entries.flat().includes(UNKNOWN) ? UNKNOWN : Object.fromEntries(entries);
}
