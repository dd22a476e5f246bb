import type { NewPlugin } from 'pretty-format';

interface Mock {
  getMockName(): string;
  mock: Record<'calls' | 'results', unknown[]>;
}

/** Writes a mock of ours or of any runner as Jest does: by its name, its calls and its results. */
export const mockSerializer: NewPlugin = {
  test: (value) => Boolean(value?._isMockFunction),

  serialize(value: Mock, config, indentation, depth, refs, printer): string {
    const name = value.getMockName();
    const title = name === 'jest.fn()' ? '[MockFunction]' : `[MockFunction ${name}]`;
    if (value.mock.calls.length === 0) return title;

    const inner = indentation + config.indent;
    const fields = (['calls', 'results'] as const).map(
      (key) => `"${key}": ${printer(value.mock[key], config, inner, depth, refs)}`,
    );
    if (config.min) return `${title} {${fields.join(', ')}}`;
    return `${title} {\n${fields.map((field) => `${inner}${field},\n`).join('')}${indentation}}`;
  },
};
