import type { Pen } from '../pen/pen.ts';

/** Writes one part of a sentence. A part that is a phrase has no comma before or after it. */
export type Writer = ((this: Pen, output: Pen) => unknown) & { isPhrase?: boolean };

export interface Sentence {
  readonly subject: unknown;
  readonly subjectOutput: Writer;
  readonly testDescription: string;
  readonly argsOutput: Writer | Writer[];
}

/**
 * A subject that has just been shown is replaced by the name of its type, if it is wider than this.
 */
const COMPACT_WIDTH = 35;

export function inspecting(value: unknown): Writer {
  return (output) => output.appendInspected(value);
}

export function saying(phrase: string): Writer {
  return Object.assign((output: Pen) => output.error(phrase), { isPhrase: true });
}

/** Such as `expected 7 to be above 8`, or beside its subject `should be above 8`. */
export function writeSentence(output: Pen, sentence: Sentence, shortName?: string): Pen {
  const args = output.clone().append(joined(sentence.argsOutput));
  let phrase = sentence.testDescription;
  if ('omitSubject' in output && Object.is(output.omitSubject, sentence.subject)) {
    const demand = phrase.replace(/^(not )?to /, 'should $1');
    phrase = demand === phrase ? `expected: ${phrase}` : demand;
  } else {
    writeSubject(output, sentence, args, shortName);
  }
  output.error(phrase);
  if (args.isMultiline()) return output.nl().append(args);
  return output.sp(args.size().width > 0 ? 1 : 0).append(args);
}

function writeSubject(output: Pen, sentence: Sentence, args: Pen, shortName?: string): void {
  const subject = output.clone().append(sentence.subjectOutput);
  const { width, height } = subject.size();
  output.error('expected');
  if (shortName !== undefined && (height > 1 || width > COMPACT_WIDTH)) {
    output.sp().jsFunctionName(shortName).sp();
  } else if (height > 1) {
    output.nl().append(subject).nl();
  } else {
    const whole = 'expected'.length + width + sentence.testDescription.length + args.size().width;
    output.sp().append(subject);
    if (!args.isMultiline() && whole > output.preferredWidth) output.nl();
    else output.sp();
  }
}

function joined(parts: Writer | Writer[]): Writer {
  if (typeof parts === 'function') return parts;
  // A handler may have added a writer for an optional argument that was left out, which leaves a
  // hole.
  const given = parts.filter(Boolean);
  return (output) => {
    for (const [index, part] of given.entries()) {
      if (index > 0) output.text(part.isPhrase || given[index - 1].isPhrase ? ' ' : ', ');
      part.call(output, output);
    }
  };
}
