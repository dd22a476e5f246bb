import assert from 'node:assert/strict';

/** What the assertion throws, or rejects with. */
export async function failureOf(assertion: () => unknown): Promise<unknown> {
  try {
    await assertion();
  } catch (error) {
    return error;
  }
  assert.fail('It passed.');
}
