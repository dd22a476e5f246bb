import { attempt } from '@tellwhy/equality/runtime';
import { session } from '@tellwhy/expect';
import { type CodePlace, type Failed, type Happening, note } from '@tellwhy/journal';
import { fromAnsi, textOf } from '@tellwhy/print';
import { spellSpot } from '@tellwhy/stack';
import type { Description } from '../describe.ts';
import { withoutSecrets } from '../secrets.ts';
import { testOf, type Watcher } from '../tests.ts';
import { onRecursion, surplusCalls } from './mock-calls.ts';
import { listenToRequests } from './requests.ts';
import { Throw, Throws } from './throws.ts';
import { currentTrail, type Step, Trail, takeReplacedBuiltIn, trails } from './trail.ts';

/** What happened on the way to a failure. */
export type Way = Pick<Failed, 'frames' | 'events' | 'gaps'>;

const MOST_EVENTS = 20;

/** Keeps a trail for each test while it runs. */
export function trailWatcher(): Watcher {
  const throws = new Throws();
  onRecursion(() =>
    throws.stop('A mock called itself again and again, so no more throws were watched.'),
  );
  session.onWaitForThrow = (isWaiting) => throws.waitFor(isWaiting);
  return {
    begin(test): void {
      if (trails.size === 0) listenToRequests(true);
      takeReplacedBuiltIn();
      trails.set(test, new Trail(test));
      throws.update();
    },
    end(test, hasPassed): void {
      if (hasPassed) noteHarmless(trails.get(test)?.steps ?? []);
      trails.delete(test);
      if (trails.size === 0) listenToRequests(false);
      throws.update();
    },
  };
}

/** A report must not blame an error that is thrown in passing tests too. Only its place is kept. */
function noteHarmless(steps: readonly Step[]): void {
  const places = steps.flatMap((step) => (step instanceof Throw ? step.place : []));
  for (const place of new Map(places.map((it) => [spellSpot(it), it])).values())
    note({ type: 'harmless-throw', place });
}

/** For an assertion that has just failed. If it wanted fewer calls of a mock, the others join the trail. */
export function noteSurplusCalls(use: {
  name: string;
  isNot: boolean;
  received: unknown;
  args: readonly unknown[];
}): void {
  const { name, isNot, received, args } = use;
  const trail = currentTrail();
  if (trail === undefined || !/^to(?:HaveBeen|Be)Called/.test(name)) return;
  let wanted: unknown;
  if (isNot) wanted = /Called$/.test(name) ? 0 : undefined;
  else wanted = /Times$/.test(name) ? args[0] : /Once/.test(name) ? 1 : undefined;
  if (typeof wanted !== 'number') return;
  for (const call of surplusCalls(trail, received, wanted)) trail.add({ tell: () => call });
}

/** For a failure of the test that the runner knows as `key`, while that is still running. */
export function wayTo(key: object, failure: Description): Way {
  const test = testOf(key);
  const trail = test && trails.get(test);
  // A test may have stubbed what the printer uses.
  return (trail && attempt(() => wayOn(trail, failure))) ?? {};
}

function wayOn(trail: Trail, failure: Description): Way {
  const { steps } = trail;
  const replaced = takeReplacedBuiltIn();
  if (replaced !== undefined) trail.gaps.add(`Nothing was watched while ${replaced} was mocked.`);
  const throws = steps.filter((step) => step instanceof Throw);
  const fatal = fatalThrow(throws, failure);
  const events = steps
    .filter((step) => !(step instanceof Throw && step.text === fatal?.text))
    .flatMap((step) => step.tell() ?? []);
  const way = {
    frames: fatal?.frames,
    events: nearest(withoutRepeats(events)),
    gaps: [...trail.gaps],
  };
  return withoutSecrets(
    way,
    throws.flatMap(({ secrets }) => secrets),
  );
}

/** A runner may have copied or reworded the error, so the throw is known by its text and its place. */
function fatalThrow(throws: Throw[], { message, places, error }: Description): Throw | undefined {
  const whole = textOf(fromAnsi(`${message}\n${error?.text}`));
  const said = throws.filter(({ text }) => {
    const [first] = textOf(fromAnsi(text)).split('\n', 1);
    return whole.includes(first.replace(/^\w*Error(?: \[\w+\])?:? ?|^"|"$/g, '').slice(0, 100));
  });
  const isAt = (it: Throw, place?: CodePlace): boolean =>
    it.place.path === place?.path && it.place.line === place.line;
  return (
    said.findLast((it) => isAt(it, error?.place)) ??
    said.findLast((it) => isAt(it, places[0])) ??
    // Its message may have been changed on the way.
    throws.findLast((it) => isAt(it, error?.place)) ??
    // An error may be made in one place, and thrown in another.
    (error === undefined ? undefined : said.findLast(({ text }) => /: \S|^"/.test(text)))
  );
}

/** Of events that read the same, the last is kept, with their number. */
function withoutRepeats(events: readonly Happening[]): Happening[] {
  const byText = new Map<string, Happening>();
  for (const event of events) {
    const key = `${event.text} ${event.place?.path}:${event.place?.line}`;
    const times = (byText.get(key)?.times ?? 0) + 1;
    byText.delete(key);
    byText.set(key, { ...event, times });
  }
  return [...byText.values()];
}

/** The notable events, and then those that are nearest to the failure, in their order. */
function nearest(events: readonly Happening[]): Happening[] {
  const ranked = [...events.filter((it) => !it.isNotable), ...events.filter((it) => it.isNotable)];
  const kept = new Set(ranked.slice(-MOST_EVENTS));
  return events.filter((event) => kept.has(event));
}
