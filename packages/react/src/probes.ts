import type { Loose } from '@tellwhy/mock';
import { fragmentOf } from './elements.ts';
import { VIEWED } from './subjects.ts';
import { brandOf, type Element, identityOf, isElement, isScaffolding, nameOf } from './types.ts';

/**
 * Stand-ins for components, for shallow rendering. Each runs its component, keeps the output, and
 * gives React nothing.
 */
export class Probes {
  /** What the component has last returned. */
  output: unknown = null;
  readonly #React: Loose;
  /** The probe of each component. It is reused, or React would lose its state at each render. */
  readonly #byType = new Map<unknown, unknown>();

  constructor(React: Loose) {
    this.#React = React;
  }

  /**
   * Returns `element` with its component replaced by a probe. Providers and the like around that
   * are kept.
   */
  around(element: Element): unknown {
    const { type } = element;
    const props = Object(element.props);
    if (isScaffolding(type) && isElement(props.children))
      return this.#React.cloneElement(element, undefined, this.around(props.children));
    if (typeof type === 'string' || isScaffolding(type)) {
      this.output = element;
      return null;
    }
    if (!this.#byType.has(type)) this.#byType.set(type, this.#probeFor(type));
    // In React 18 the ref is beside the props.
    const { key, ref } = Object.getOwnPropertyDescriptors(element) as Loose;
    return this.#React.createElement(this.#byType.get(type), {
      ...(ref?.value && { ref: ref.value }),
      ...props,
      ...(key?.value && { key: key.value }),
    });
  }

  #probeFor(type: Loose): unknown {
    const keep = (output: unknown): null => {
      this.output = output;
      return null;
    };
    const brand = brandOf(type);
    if (brand === 'memo')
      return this.#React.memo(this.#probeFor(type.type), type.compare ?? undefined);
    if (brand === 'forward_ref')
      return this.#React.forwardRef((props: unknown, ref: unknown) =>
        keep(type.render(props, ref)),
      );
    const component: Loose = identityOf(type);
    if (typeof component !== 'function') {
      const what =
        brand === 'lazy'
          ? 'a lazy component that has not loaded'
          : `<${nameOf(type)}>, which is no component`;
      throw new TypeError(`shallow() cannot render ${what}.`);
    }
    const probe = component.prototype?.isReactComponent
      ? probeOfClass(component, keep)
      : (props: unknown) => keep(component(props));
    return Object.defineProperty(probe, 'name', { value: nameOf(type) });
  }
}

function probeOfClass(
  Class: new (...args: unknown[]) => { render(): unknown },
  keep: (output: unknown) => null,
): object {
  return class extends Class {
    constructor(...args: unknown[]) {
      super(...args);
      // `render` is replaced on the instance, because it may be a class field.
      const { render } = this;
      let output: unknown = null;
      this.render = (): null => {
        output = render.call(this);
        return keep(output);
      };
      // When the instance is the subject of an assertion, it stands for its output, which React
      // never sees.
      Object.defineProperty(this, VIEWED, { value: () => fragmentOf(output) });
    }
  };
}
