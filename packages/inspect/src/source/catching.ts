import { childrenAt, type Node } from '@tellwhy/print';
import { type Frame, ownerOf } from '@tellwhy/stack';
import { isRunner } from '../frame/caller.ts';
import { allIn, child, isCall, keyOf } from './nodes.ts';
import { calledName, type WayOut, wayOut } from './way-out.ts';
import type { Written } from './written.ts';

// An inspection must not eat the time of a retry loop, so it is only made for a failure that ends its
// test. Only a debugger could ask V8 whether an error will be caught, so the source is read instead.

type Read = (frame: Frame) => Written | undefined;

const HOOK = /^(?:before|after)(?:Each|All)?$|^(?:setup|teardown)$/;
const TEST = /^(?:[fx]?it|specify)$|^it[A-Z]|[a-z]It$|[Tt]est/;

/**
 * Matches the methods that return a rejected promise, or a list with one, when their callback
 * fails.
 */
const PROMISING = /^(?:then|catch|finally|map|flatMap)$/;

/** Whether the failure that is thrown at `frames[0]` is sure to reach the runner. */
export function endsItsTest(frames: readonly Frame[], read: Read): boolean {
  const called = frames.filter(({ isAsync }) => !isAsync);
  let way: WayOut | undefined;
  let isRejection = false;
  let isFromEventLoop = false;
  for (const frame of called) {
    if (isRunner(frame)) return true;
    if (ownerOf(frame) !== 'user') {
      isRejection ||= frame.name === 'new Promise';
      isFromEventLoop ||= frame.path !== '' && !frame.path.endsWith('task_queues');
      // The frames below the microtask queue only show what caused the queue to run.
      if (frame.path.endsWith('task_queues')) break;
      continue;
    }
    way = wayOut(fromCall(nodesAt(read(frame))), isRejection);
    if (way === undefined || isOutermost(way)) return way !== undefined;
    [isRejection, isFromEventLoop] = [way.isRejection, false];
  }
  // What a timer or an event's callback throws is an uncaught exception, which fails the test.
  if (isFromEventLoop && !isRejection) return true;
  const waiting = frames.filter((frame) => frame.isAsync && ownerOf(frame) === 'user');
  return rejectionEndsItsTest(way, waiting, read);
}

/** Whether the function of a test or a hook awaits or returns the promise of the call `nodes[0]`. */
export function isAwaitedByTest(nodes: readonly Node[]): boolean {
  return rejectionEndsItsTest(wayOut(nodes, true), [], () => undefined);
}

/**
 * Follows a rejected promise to the function that awaits it. The stack skips whatever handles the
 * promise on the way, so each step has to show in the source.
 */
function rejectionEndsItsTest(way: WayOut | undefined, waiting: Frame[], read: Read): boolean {
  if (way === undefined || isOutermost(way)) return way !== undefined;
  const [fn, owner] = way.nodes;
  if (isCall(owner) && owner.callee !== fn) {
    const isPassedOn = PROMISING.test(calledName(owner) ?? '');
    return isPassedOn && rejectionEndsItsTest(wayOut(way.nodes.slice(1), true), waiting, read);
  }
  const name = nameOfFunction(fn, owner);
  for (const [index, frame] of waiting.entries()) {
    const place = read(frame);
    const awaited = nodesAt(place).find(({ type }) => /^AwaitExpression|Statement$/.test(type));
    const call = awaited && allIn(awaited).find((it) => isCall(it) && calledName(it) === name);
    if (name === undefined || place === undefined || call === undefined) continue;
    const nodes = place.script.nodesAt(call.end - 1);
    return rejectionEndsItsTest(wayOut(fromCall(nodes), true), waiting.slice(index + 1), read);
  }
  return false;
}

/** Whether the failure leaves a whole file, or the function of a test or a hook. */
function isOutermost({ nodes: [fn, owner] }: WayOut): boolean {
  if (fn.type === 'Program') return true;
  if (!isCall(owner) || owner.callee === fn) return false;
  const hasTitle = childrenAt(owner, 'arguments')[0] !== fn;
  return wordsOf(child(owner, 'callee')).some((word) => (hasTitle ? TEST : HOOK).test(word));
}

/** The names in a callee such as `test.concurrent.each(rows)`. */
function wordsOf(callee: Node): string[] {
  const [inner] = ['object', 'callee', 'tag'].flatMap((key) => childrenAt(callee, key));
  const word = callee.property === undefined ? callee.name : keyOf(callee);
  return [...(typeof word === 'string' ? [word] : []), ...(inner ? wordsOf(inner) : [])];
}

function nameOfFunction(fn: Node, owner: Node): string | undefined {
  const [id] = [owner, fn].flatMap((node) =>
    node === owner && owner.init !== fn && owner.value !== fn && owner.right !== fn
      ? []
      : ['id', 'key', 'left'].flatMap((key) => childrenAt(node, key)),
  );
  return id && (id.property === undefined ? (id.name as string | undefined) : keyOf(id));
}

function nodesAt(place: Written | undefined): Node[] {
  return place?.script.nodesAt(place.offset) ?? [];
}

/**
 * Drops the nodes inside the call that a frame points into. If there is no call, as for a getter,
 * it stops at the statement.
 */
function fromCall(nodes: Node[]): Node[] {
  const index = nodes.findIndex(({ type }) => /(?:Call|New)Expression$|Statement$/.test(type));
  return nodes.slice(Math.max(0, index));
}
