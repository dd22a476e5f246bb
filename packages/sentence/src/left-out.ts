/** The members of one of Unexpected's objects that ours refuses. */
interface Refused {
  readonly methods: readonly string[];
  readonly fields?: readonly string[];
}

/** A plugin that needs one of these is told so, and does not fail on `undefined` further on. */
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

/** A method throws when it is called, and a field when it is read. Each can still be assigned. */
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
