/** An element: its name, its attributes and its children. */
export function h(name: string, attributes?: object | null, ...children: unknown[]): object {
  return { name, attributes: attributes ?? {}, children };
}

export const adapter = {
  getName: ({ name }) => name,
  getAttributes: ({ attributes }) => attributes,
  getChildren: ({ children }) => children,
  classAttributeName: 'class',
};

export const LENIENT = {
  adapter,
  diffExtraChildren: false,
  diffExtraAttributes: false,
  diffWrappers: false,
};
