import type { AuditedTest, Clue, CodePlace, JournalEntry, Reached, Stray } from '@tellwhy/journal';
import { ParsedFile, type WrittenAssertion } from '@tellwhy/print';
import { spellSpot } from '@tellwhy/stack';
import { closenessOf, type DeclaredTest, testsCalled, testsIn } from './source/declared-tests.ts';

/** A test file that could be parsed, with what ran of it. */
export interface TestFile {
  readonly source: ParsedFile;
  readonly declared: readonly DeclaredTest[];
  readonly tests: readonly AuditedTest[];
  /** The declarations that each test may come from. Mostly there is one. */
  readonly origins: ReadonlyMap<AuditedTest, readonly DeclaredTest[]>;
}

/** An assertion that has begun at least once. */
export interface RanAssertion {
  readonly source: ParsedFile;
  readonly clues: Clue[];
  /** The tests that reached the assertion and passed. */
  readonly tests: Set<AuditedTest>;
}

/** What all workers have noted, joined with the source of the tests. Ask it only after the last entry. */
export class WholeRun {
  readonly tests: AuditedTest[] = [];
  readonly strays: Stray[] = [];
  readonly #sources = new Map<string, ParsedFile | undefined>();
  #files: Map<string, TestFile | undefined> | undefined;
  #ran: Map<WrittenAssertion, RanAssertion> | undefined;

  add(entry: JournalEntry): void {
    if (entry.type === 'audited-test') this.tests.push(entry);
    else if (entry.type === 'stray') this.strays.push(entry);
  }

  /** Returns undefined for a file that cannot be read or parsed. */
  sourceOf(path: string): ParsedFile | undefined {
    if (!this.#sources.has(path)) this.#sources.set(path, ParsedFile.read(path));
    return this.#sources.get(path);
  }

  /** The test files by path. The value is undefined for a file that cannot be read or parsed. */
  get files(): ReadonlyMap<string, TestFile | undefined> {
    if (this.#files !== undefined) return this.#files;
    const byPath = new Map<string, AuditedTest[]>();
    for (const test of this.tests.filter(({ file }) => file !== ''))
      if (byPath.get(test.file)?.push(test) === undefined) byPath.set(test.file, [test]);
    this.#files = new Map(Array.from(byPath, ([path, tests]) => [path, this.#fileOf(path, tests)]));
    return this.#files;
  }

  get ran(): ReadonlyMap<WrittenAssertion, RanAssertion> {
    if (this.#ran !== undefined) return this.#ran;
    const ran = new Map<WrittenAssertion, RanAssertion>();
    const byPlace = new Map<string, WrittenAssertion[]>();
    const add = ({ place, clues }: Reached, test?: AuditedTest): void => {
      const source = this.sourceOf(place.path);
      if (source === undefined) return;
      const all = byPlace.get(spellSpot(place)) ?? assertionsNear(place, source);
      byPlace.set(spellSpot(place), all);
      for (const written of all) {
        const known: RanAssertion = ran.get(written) ?? { source, clues: [], tests: new Set() };
        ran.set(written, known);
        if (test?.hasPassed) known.tests.add(test);
        for (const clue of all.length === 1 ? clues : [])
          if (!known.clues.some(({ kind }) => kind === clue.kind)) known.clues.push(clue);
      }
    };
    for (const test of this.tests) for (const reached of test.reached) add(reached, test);
    for (const { frames } of this.strays) add({ place: frames[0], clues: [] });
    this.#ran = ran;
    return ran;
  }

  #fileOf(path: string, tests: AuditedTest[]): TestFile | undefined {
    const source = this.sourceOf(path);
    if (source === undefined) return undefined;
    const declared = testsIn(source);
    const origins = new Map(tests.map((test) => [test, originsOf(test, declared, source)]));
    return { source, declared, tests, origins };
  }
}

/** A source map may keep only the line of a place. Then any assertion on that line may be the one. */
function assertionsNear(place: CodePlace, source: ParsedFile): WrittenAssertion[] {
  const exact = source.assertionAt(place);
  if (exact?.node.loc.start.line === place.line) return [exact];
  const isChai = source.nodesAt(place).some((node) => /^expect\b/.test(source.codeOf(node)));
  if (exact === undefined && isChai) return [];
  const onLine = source.assertions.filter(({ node }) => node.loc.start.line === place.line);
  return exact === undefined ? onLine : [exact, ...onLine];
}

function originsOf(
  { name, reached }: AuditedTest,
  declared: readonly DeclaredTest[],
  source: ParsedFile,
): DeclaredTest[] {
  const named = name === '' ? [] : testsCalled(declared, name);
  if (named.length <= 1) return named;
  const entered = new Set(
    reached.flatMap(({ place }) => (place.path === source.path ? source.nodesAt(place) : [])),
  );
  const proven = named.filter(({ body }) => entered.has(body));
  const likely = proven.length > 0 ? proven : named;
  return likely.filter((it) => closenessOf(it) === closenessOf(likely[0]));
}
