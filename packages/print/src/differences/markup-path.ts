import { MapKey, type Place, type Step } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isElement, nameOfType } from '../values/kinds/react-element.ts';
import { EVERY, EVERY_KEY, MarkupStep } from './path.ts';

/**
 * Returns the steps to a place as a message shows them. Inside a React element they read as JSX
 * does: `<ul> <li>[1] <a> href` for
 * `props.children[1].props.children.props.href`. The steps to the places in `free` become `EVERY`.
 */
export function stepsShown(place: Place, free?: ReadonlySet<Place>): Step[] {
  const places: Place[] = [];
  for (let at: Place | undefined = place; at !== undefined; at = at.parent)
    if (at.step !== undefined) places.push(at);
  places.reverse();
  const stepOf = (at: Place): Step => {
    if (!free?.has(at)) return at.step ?? '';
    return at.step instanceof MapKey ? EVERY_KEY : EVERY;
  };

  const steps: Step[] = [];
  let named: Place | undefined;
  for (let index = 0; index < places.length; index++) {
    const { step, parent } = places[index];
    const tag = step === 'props' || step === 'key' ? tagOf(parent?.received) : undefined;
    if (tag === undefined) {
      steps.push(stepOf(places[index]));
      continue;
    }
    if (parent !== named) steps.push(new MarkupStep(tag));
    const prop = step === 'props' && index + 1 < places.length ? places[++index] : places[index];
    if (prop.step !== 'children') {
      steps.push(free?.has(prop) ? EVERY : new MarkupStep(String(prop.step)));
      continue;
    }
    const indices: Step[] = [];
    while (typeof places[index + 1]?.step === 'number') indices.push(stepOf(places[++index]));
    named = places[index];
    steps.push(new MarkupStep(nameOfChild(named.received ?? named.expected)), ...indices);
  }
  return steps;
}

function tagOf(value: unknown): string | undefined {
  return attempt(() => (isElement(value) ? `<${nameOfType(value.type)}>` : undefined));
}

function nameOfChild(child: unknown): string {
  return (
    tagOf(child) ?? (typeof child === 'string' || typeof child === 'number' ? 'text' : 'children')
  );
}
