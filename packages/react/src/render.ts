import { globalState } from '@tellwhy/equality/runtime';
import { atEndOfTest, watchWithoutAdapter } from '@tellwhy/expect';
import type { Loose } from '@tellwhy/mock';
import { describeType } from '@tellwhy/print';
import { hushActWarnings } from './act.ts';
import { fragmentOf } from './elements.ts';
import { fiberOfNode, unknownInternals } from './fibers.ts';
import { Probes } from './probes.ts';
import { runtimeFor } from './runtime.ts';
import { contentOf, type FiberOrElement, VIEWED } from './subjects.ts';
import { type Element, isElement } from './types.ts';
import { type Mount, View } from './view.ts';

const mounts = globalState('mounts', () => {
  watchWithoutAdapter();
  return new Set<Mount>();
});

/**
 * Mounts an element in the document. It is unmounted when the test ends.
 *
 * @example
 * const view = render(<Counter />);
 * view.fire('click', <button>Add</button>);
 */
export function render(element: Element): View {
  const [mount, checkMounted] = mountWith('render', element, (each) => each);
  const read = (): FiberOrElement => {
    checkMounted();
    const root = fiberOfNode(Object(mount.container));
    if (root === undefined) throw unknownInternals('it leaves no mark on its container');
    return contentOf(root);
  };
  return new View(read, mount);
}

/**
 * Renders one component, with working hooks, and none of those that it returns.
 *
 * @example
 * expect(shallow(<Menu />)).toContainRendered(<Item name="tea" />);
 */
export function shallow(element: Element): View {
  const probes = new Probes(runtimeFor('shallow').React);
  const [mount, checkMounted] = mountWith('shallow', element, (each) => probes.around(each));
  const read = (): FiberOrElement => {
    checkMounted();
    return fragmentOf(probes.output);
  };
  return new View(read, mount);
}

/** What a shallow render gives once its effects have run. */
export function outputOf(element: Element): FiberOrElement {
  const view = shallow(element);
  const output = view[VIEWED]();
  view.unmount();
  return output;
}

/** Unmounts every view. A runner does this after each test. */
export function cleanup(): void {
  const errors: unknown[] = [];
  for (const mount of [...mounts].reverse()) {
    try {
      mount.unmount();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

function mountWith(
  caller: string,
  first: unknown,
  prepare: (element: Element) => unknown,
): [Mount, checkMounted: () => void] {
  const { React, createRoot, act } = runtimeFor(caller);
  const document: Loose = Reflect.get(globalThis, 'document');
  const container = document.createElement('div');
  if (caller === 'render') document.body.append(container);
  const root = createRoot(container);
  const checkMounted = (): void => {
    if (!mounts.has(mount))
      throw new Error('The view is no longer mounted. Views are unmounted when their test ends.');
  };
  const mount: Mount = {
    container,
    render(element): void {
      checkMounted();
      if (!isElement(element))
        throw new TypeError(
          `${caller}() takes a JSX element. It was given ${describeType(element)}.`,
        );
      act(() => root.render(prepare(element)));
    },
    unmount(): void {
      if (!mounts.delete(mount)) return;
      try {
        act(() => root.unmount());
      } finally {
        container.remove();
      }
    },
  };
  mounts.add(mount);
  hushActWarnings(React, () => mounts.size > 0);
  atEndOfTest(mount.unmount);
  try {
    mount.render(first);
  } catch (error) {
    mount.unmount();
    throw error;
  }
  return [mount, checkMounted];
}
