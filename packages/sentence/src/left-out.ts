/** The members of one of Unexpected's objects that Tellwhy does not implement. */
interface Refused {
  readonly methods: readonly string[];
  readonly fields?: readonly string[];
}

/**
 * A plugin that uses one of these gets an error that says so, instead of failing on `undefined`
 * later.
 */
export const LEFT_OUT = {
  expect: {
    methods: [
      'expandTypeAlternations',
      'lookupAssertionRule',
      'notifyPendingPromise',
      'parseAssertion',
      'throwAssertionNotFoundError',
      'execute',
    ],
    fields: ['assertionRule'],
  },
  error: {
    methods: [
      'buildDiff',
      'clone',
      'getDefaultErrorMessage',
      'getDefaultOrNestedMessage',
      'getNestedErrorMessage',
    ],
  },
  promise: {
    methods: [
      'bind',
      'cancel',
      'cancellable',
      'disposer',
      'error',
      'fork',
      'isCancellable',
      'progressed',
      'some',
      'uncancellable',
    ],
  },
  'expect.promise': {
    methods: [
      'CancellationError',
      'OperationalError',
      'PromiseInspection',
      'RejectionError',
      'coroutine',
      'noConflict',
      'some',
      'spawn',
      'using',
    ],
  },
  output: {
    methods: [
      'arrow',
      'arrowsAlongsideChangeOutputs',
      'ensureCompatibleFormat',
      'merge',
      'stringDiffFragment',
      'write',
    ],
    fields: ['output', 'parent', 'styles'],
  },
} as const satisfies Record<string, Refused>;

export function leaveOut(target: object, owner: keyof typeof LEFT_OUT): void {
  refuse(
    target,
    LEFT_OUT[owner],
    (name) =>
      `Tellwhy leaves out Unexpected's ${owner}.${name} on purpose. See "What is left out" in docs/sentences.md.`,
  );
}

/**
 * Makes each method throw when it is called, and each field when it is read. They can still be
 * assigned.
 */
export function refuse(
  target: object,
  { methods, fields = [] }: Refused,
  reasonFor: (name: string) => string,
): void {
  for (const name of [...methods, ...fields]) {
    function refusal(): never {
      throw new TypeError(reasonFor(name));
    }
    Object.defineProperty(target, name, {
      configurable: true,
      get: fields.includes(name) ? refusal : () => refusal,
      set(this: object, value: unknown): void {
        const plain = { configurable: true, enumerable: true, writable: true };
        Object.defineProperty(this, name, { ...plain, value });
      },
    });
  }
}
