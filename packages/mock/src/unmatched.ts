import { attempt } from '@tellwhy/equality/runtime';
import { print } from '@tellwhy/print/late';
import { type Behaviour, UNNAMED } from './behaviour.ts';
import { placeOfSpy } from './spied.ts';
import type { AnyFunction, Mock } from './types.ts';

/** Returns the name to show for a mock in the text of a call, such as `findProduct("TEA")`. */
export function calleeOf(mock: object): string {
  // Only our own mocks have stubs and incidents.
  const { getMockName, original } = mock as Mock;
  const name = getMockName();
  return name === UNNAMED ? String(placeOfSpy(mock)?.key ?? (original?.name || 'fn')) : name;
}

/** The implementation behind `mockThrowIfUnmatched`. Stubs and queued values are tried before it. */
export function refuseUnmatched(mock: object, behaviour: Behaviour): AnyFunction {
  behaviour.refusal = (...args: unknown[]): never => {
    const callee = calleeOf(mock);
    const stubs = behaviour.branches.map((branch) => branch.args);
    const told = attempt(() => print.textOf(print.printUnmatchedCall(callee, args, stubs).tokens));
    const error = new Error(told ?? `A call of ${callee} matched no stub.`);
    Error.captureStackTrace?.(error, mock as AnyFunction);
    throw error;
  };
  return behaviour.refusal;
}
