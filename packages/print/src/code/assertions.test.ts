import { expect, test } from 'vitest';
import { assertionsIn } from './assertions.ts';
import { type Node, parseCode } from './syntax-tree.ts';

test('lists the assertions of a file, each with its subject, modifiers, matcher and arguments', () => {
  const source = `test('a', async (context) => {
    await expect(load(1)).rejects.not.toThrow(TypeError, 'no');
    (expect.soft(total as number, 'a message') as any)['toBeNear'](3);
    context.expect(() => { expect(inner).toBe(1); }).toThrow();
    await expect.poll(read).not.toBe(0);
    expect.assertions(1); expect.any(Number).or(x); list(a).push(b); expect(bare);
  });`;
  const code = ({ start, end }: Node): string => source.slice(start, end);
  const found = assertionsIn(parseCode(source)?.program as Node);
  expect(found.map((it) => [code(it.subject), it.modifiers, it.name, it.args.map(code)])).toEqual([
    ['load(1)', ['rejects', 'not'], 'toThrow', ['TypeError', "'no'"]],
    ['total', ['soft'], 'toBeNear', ['3']],
    ['() => { expect(inner).toBe(1); }', [], 'toThrow', []],
    ['inner', [], 'toBe', ['1']],
    ['read', ['poll', 'not'], 'toBe', ['0']],
  ]);
});
