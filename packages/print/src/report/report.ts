import { type Comparison, type Difference, toDifference } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isError } from '@tellwhy/equality/values';
import type { NamedCause } from '../causes/ids.ts';
import { twinNodeIn } from '../causes/twin-node.ts';
import { AWAIT_ADVICE, isUnawaited } from '../differences/advice.ts';
import type { Limits } from '../output/size.ts';
import { joinTokens, type Token, textOf, token } from '../output/token.ts';
import { findingsOf, printComparison, spelledFindings } from './comparison.ts';
import { type Facts, factsOfFindings, type Spelled, spelled } from './facts.ts';
import type { ComparisonPart, Part, Row } from './part.ts';
import { alignRows, printCalls, printRow } from './rows.ts';
import { printSearch } from './search.ts';

/** What a failure says below its first line, both as tokens and as data. */
export class Report {
  readonly differences: Difference[] = [];
  /** The two values that the matcher compared, if it made a comparison. */
  compared: Comparison | undefined = undefined;
  cause: Error | undefined = undefined;
  readonly #blocks: Token[][] = [];
  readonly #rows: Row[] = [];
  /** Functions that each return some of the differences, with their causes, for `facts`. */
  readonly #findings: (() => Spelled[])[] = [];
  /** A cause that the matcher itself has named. */
  #named: NamedCause | undefined = undefined;
  readonly #isNot: boolean;
  readonly #limits: Limits;

  constructor(parts: readonly Part[], isNot: boolean, limits: Limits) {
    this.#isNot = isNot;
    this.#limits = limits;
    for (const part of parts) this.#add(part);
    this.#endRows();
  }

  get tokens(): Token[] {
    return joinTokens(this.#blocks, '\n\n');
  }

  /**
   * Returns the failure as data. It looks for the causes again, so call it only in a run that ends
   * with a report.
   */
  facts(): Facts {
    const facts = factsOfFindings(this.#findings.flatMap((find) => find()));
    return { ...facts, cause: this.#named ?? facts.cause };
  }

  /** Adds the advice to `await`, if the received value is a promise and the expected one is not. */
  adviseOn(received: unknown, expected: unknown): void {
    if (this.#isNot || !isUnawaited(received, expected)) return;
    this.#named = { id: 'not-awaited', text: AWAIT_ADVICE };
    if (!textOf(this.tokens).includes(AWAIT_ADVICE))
      this.#blocks.push([token(AWAIT_ADVICE, 'advice')]);
  }

  addDifference({
    path,
    kind,
    expected,
    received,
  }: Omit<Difference, 'path'> & { path: readonly unknown[] }): void {
    const difference = { path: [...path], kind, expected, received };
    this.differences.push(difference);
    // A received function is left out of the facts, as printing it shows neither what it threw nor
    // its calls.
    if (typeof received !== 'function') this.#findings.push(() => [spelled(difference)]);
  }

  #add(part: Part): void {
    switch (part.type) {
      case 'row':
        this.#rows.push(
          this.#isNot && 'opposite' in part
            ? { ...part, side: 'neutral', value: part.opposite, sign: undefined }
            : part,
        );
        break;
      case 'gap':
        this.#endRows();
        break;
      case 'note':
      case 'advice':
        if (this.#isNot) break;
        this.#addBlock([token(part.text, part.type === 'note' ? 'plain' : 'advice')]);
        if (part.id !== undefined) this.#named = { id: part.id, text: part.text };
        break;
      case 'negated-note':
        if (this.#isNot) this.#addBlock([token(part.text)]);
        break;
      case 'calls':
        if (part.calls.length > 0) this.#addBlock(printCalls(part.calls, this.#limits));
        break;
      case 'search':
        this.#addBlock(printSearch(part, this.#isNot, this.#limits));
        break;
      case 'cause':
        if (attempt(() => isError(part.error))) this.cause = part.error as Error;
        break;
      case 'difference':
        if (!this.#isNot) this.addDifference(part);
        break;
      case 'comparison':
        this.#addComparison(part);
    }
  }

  #addComparison(part: ComparisonPart): void {
    const { comparison } = part;
    this.compared = comparison;
    if (!this.#isNot) {
      const findings = findingsOf(part);
      this.differences.push(...findings.found.map(toDifference));
      this.#findings.push(() => spelledFindings(part, findings));
      if (!part.isSilent) this.#addBlock(printComparison(part, findings, this.#limits));
      return;
    }
    const twins = twinNodeIn(comparison.received, comparison.expected);
    if (twins !== undefined) this.#addBlock([token(twins, 'cause')]);
    if (!part.isDetail) {
      const expected: Row = {
        type: 'row',
        label: 'Expected',
        side: 'expected',
        value: comparison.expected,
        as: 'value',
      };
      const received: Row = {
        ...expected,
        label: 'Received',
        side: 'received',
        value: comparison.received,
      };
      const [wanted, got] = [expected, received].map((row) =>
        textOf(printRow(row, this.#limits).tokens),
      );
      this.#endRows();
      this.#rows.push(...(wanted === got ? [expected] : [expected, received]));
    }
  }

  #addBlock(block: Token[]): void {
    this.#endRows();
    this.#blocks.push(block);
  }

  #endRows(): void {
    const rows = this.#rows.splice(0).map((row) => printRow(row, this.#limits));
    if (rows.length > 0) this.#blocks.push(alignRows(rows, this.#isNot));
  }
}
