import { attempt } from '@tellwhy/equality/runtime';
import { callAt, type Node, readSource, type SourceMap, sourceMapOf } from '@tellwhy/print';
import type { Caller } from '../frame/caller.ts';
import type { Frame } from '../frame/debugger.ts';
import { type MatcherCall, Script } from './script.ts';

/** One assertion, as the user wrote it and as it runs. */
export interface Assertion {
  readonly written: MatcherCall & { readonly script: Script };
  readonly running: MatcherCall & { readonly script: Script };
}

interface Loaded {
  readonly id: string;
  readonly script: Script;
  readonly map: SourceMap | undefined;
  readonly sources: Map<string, Script>;
}

/** Failures come in runs from one test file and its helpers. */
const KEPT = 4;
let recent: Loaded[] = [];

export function assertionAt(frame: Frame, caller: Caller, name: string): Assertion | undefined {
  const { script, map, sources } = load(frame, caller.path);
  const { offset } = caller;
  const running = script.callsOf(name, ({ start, end }) => start <= offset && offset < end).at(-1);
  // A lone name has no parts, however it was written.
  if (running === undefined || running.subject.type === 'Identifier') return undefined;

  const spot = map === undefined ? caller : map.sourceOf(caller);
  if (spot === undefined) return undefined;
  const source = sources.get(spot.path) ?? sourceAt(spot.path, script, map);
  sources.set(spot.path, source);
  const written =
    map === undefined
      ? twinOf(running, script, source, name)
      : callAt(spot, callsOnLine(source, spot.line, name));
  return written && { written: { ...written, script: source }, running: { ...running, script } };
}

function load({ scriptId: id, readScript }: Frame, path: string): Loaded {
  const known = recent.find((loaded) => loaded.id === id);
  if (known !== undefined) return known;
  const text = readScript();
  const map = sourceMapOf(path, (file) => (file === path ? text : readSource(file)));
  recent = [{ id, script: new Script(text), map, sources: new Map() }, ...recent].slice(0, KEPT);
  return recent[0];
}

/** Vitest 5, and Node when it blanks out types, leave no map in the code. So the file is read even without one. */
function sourceAt(path: string, running: Script, map: SourceMap | undefined): Script {
  const text = map?.sources.get(path) ?? attempt(() => readSource(path)) ?? running.text;
  return text === running.text ? running : new Script(text);
}

function callsOnLine(source: Script, line: number, name: string): MatcherCall[] {
  const isOnLine = ({ loc }: Node): boolean => loc.start.line <= line && line <= loc.end.line;
  return source.callsOf(name, isOnLine).filter(({ callee }) => isOnLine(callee));
}

/** With no map, the third call of a matcher is the third in the source, if both have as many. */
function twinOf(
  call: MatcherCall,
  script: Script,
  source: Script,
  name: string,
): MatcherCall | undefined {
  const [running, written] = [script, source].map((file) =>
    file.callsOf(name, () => true).sort((a, b) => a.callee.end - b.callee.end),
  );
  const index = running.findIndex(({ callee }) => callee === call.callee);
  return running.length === written.length ? written[index] : undefined;
}
