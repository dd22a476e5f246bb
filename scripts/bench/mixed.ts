import { person, times } from './data.ts';
import type { Workload } from './workload.ts';

class Account {
  readonly owner: unknown;
  readonly limits = new Map([['day', 500]]);

  constructor(owner: unknown) {
    this.owner = owner;
  }
}

/** Makes a value of one of 32 shapes, so that V8 cannot specialise the code for a single one. */
function shape(kind: number): object {
  const fields = times(1 + (kind % 6), (index) => [
    `field${kind}_${index}`,
    index % 2 ? kind : `${kind}`,
  ]);
  const part = [
    (): unknown => times(kind, (index) => index / 2),
    (): unknown => new Set(['a', kind]),
    (): unknown => new Account({ [`id${kind}`]: kind }),
    (): unknown => ({ pattern: /^a+$/i, at: new Date(kind), none: null }),
    (): unknown => [[kind, [true]], { deep: { deeper: { [`key${kind}`]: 'end' } } }],
    (): unknown => new Uint8Array(kind),
  ][kind % 6];
  return { ...Object.fromEntries(fields), part: part() };
}

/** Twenty assertions, as an ordinary suite makes them. */
export const mixed: Workload = {
  name: 'a mix of 20 assertions on 32 shapes',
  withExpect({ expect, fn }, isEqual) {
    const [received, expected] = [times(32, shape), times(32, shape)];
    const ada = person(7);
    const send = fn((text: string) => text.length);
    send('hello', shape(3));
    const sent = shape(3);
    const refusal = new RangeError('out of stock');
    const refuse = (): never => {
      throw refusal;
    };
    return (turn) => {
      const [one, other] = [turn & 31, (turn * 7) & 31];
      expect(received[one]).toEqual(expected[one]);
      expect(received[other]).toStrictEqual(expected[other]);
      expect(received[one]).not.toEqual(expected[(one + 1) & 31]);
      expect(ada).toMatchObject({ id: 7, home: { city: expect.stringMatching(/^City/) } });
      expect(ada).toHaveProperty('home.zip', 1007);
      expect(ada.roles).toContain('writer');
      expect(ada.roles).toHaveLength(3);
      expect([{ at: one }, { at: -1 }]).toContainEqual({ at: -1 });
      expect(ada.email).toMatch(/@example\.org$/);
      expect(ada.joined).toBeInstanceOf(Date);
      expect(ada.isActive).toBeTruthy();
      expect(ada.home).not.toBeNull();
      expect(ada.name).toBeDefined();
      expect(turn).toBeGreaterThanOrEqual(0);
      expect(one / 3).toBeCloseTo(one / 3 + 0.001);
      expect(refuse).toThrow('stock');
      expect(send).toHaveBeenCalledTimes(1);
      expect(send).toHaveBeenCalledWith(expect.any(String), sent);
      expect(send).toHaveReturnedWith(5);
      expect(ada.name).toBe(isEqual ? 'Person 7' : 'Person 8');
    };
  },
};
