import { afterEach, expect, test, vi } from 'vitest';
import { withoutSecrets } from './secrets.ts';

afterEach(() => vi.unstubAllEnvs());

test('the value of a secret variable is masked in a URL, and across the colours of a diff', () => {
  vi.stubEnv('SHOP_TOKEN', 'green tea/7');
  const message = 'Received: \u001b[31mgreen \u001b[31;7mtea\u001b[27;39m/7';
  expect(withoutSecrets({ message, events: [{ text: 'GET /green%20tea%2F7' }] })).toEqual({
    message: 'Received: ***',
    events: [{ text: 'GET /***' }],
  });
});
