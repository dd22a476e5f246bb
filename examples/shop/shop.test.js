// An ordinary suite, with no word of Tellwhy in it. The last three tests fail on purpose.

const customers = () =>
  Array.from({ length: 1000 }, (_, id) => ({
    id,
    name: `Customer ${id}`,
    home: { zip: 1000 + id },
  }));

describe('passing', () => {
  test('a customer has a home', () => {
    expect(customers()[7]).toMatchObject({ home: { zip: expect.any(Number) } });
  });

  test('a basket keeps its items in any order', () => {
    expect(new Set([{ item: 'tea' }, { item: 'milk' }])).toEqual(
      new Set([{ item: 'milk' }, { item: 'tea' }]),
    );
  });

  test('a declined card is an error', async () => {
    await expect(Promise.reject(new Error('card declined'))).rejects.toThrow('declined');
  });
});

describe('failing on purpose', () => {
  test('one field of a thousand records', () => {
    const loaded = customers();
    loaded[617].home.zip = 0;
    expect(loaded).toEqual(customers());
  });

  test('two texts that look the same', () => {
    expect('9:00\u202fAM').toBe('9:00 AM');
  });

  test('the nearest of many orders', () => {
    const orders = ['mug', 'kettle', 'spoon', 'tray'].map((item) => ({
      item,
      colour: 'teal',
      count: 1,
    }));
    expect(orders).toContainEqual({ item: 'kettle', colour: 'ruby', count: 1 });
  });
});
