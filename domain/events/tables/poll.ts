import { quote } from '../../kernel/errors.ts';
import type { Ambiguity } from './refusals.ts';

export interface Question<Choice extends string> {
  readonly option: string;
  readonly choices: readonly Choice[];
  /** What the text means under a choice, if anything. */
  read(text: string, choice: Choice): string | undefined;
}

/** `choice` is absent where nothing in the file depends on it. */
export interface Verdict<Choice extends string> {
  readonly choice?: Choice;
  readonly ambiguity?: Ambiguity;
}

interface Witness {
  readonly text: string;
  readonly line: number;
}

/** Lets every value of a file rule out the choices that cannot read it. */
export function createPoll<Choice extends string>({ option, choices, read }: Question<Choice>) {
  const ruledOut = new Map<Choice, Witness>();
  /** The first value of each kind that two choices read differently. */
  const disputed = new Map<string, Witness>();
  const readingsOf = (text: string, among: readonly Choice[]) => among.map((choice) => read(text, choice));
  const differ = (readings: readonly (string | undefined)[]) => new Set(readings.filter(Boolean)).size > 1;

  function conflict(): Ambiguity {
    const witnesses = [...new Map([...ruledOut.values()].map((witness) => [witness.text, witness])).values()];
    const places = witnesses
      .sort((left, right) => left.line - right.line)
      .map(({ text, line }) => `${quote(text)} on line ${line}`);
    return {
      option,
      choices: choices.filter((choice) => witnesses.some(({ text }) => read(text, choice))),
      detail: `${places.join(' and ')} are not written the same way.`,
    };
  }

  return {
    count(text: string, line: number): void {
      const readings = readingsOf(text, choices);
      // This includes a value that no choice reads. It is rejected with its row, and says nothing of the others.
      if (readings.every((reading) => reading === readings[0])) return;
      for (const [index, choice] of choices.entries()) {
        if (readings[index] === undefined && !ruledOut.has(choice)) ruledOut.set(choice, { text, line });
      }
      const kind = readings.map((reading) => readings.indexOf(reading)).join();
      if (!disputed.has(kind)) disputed.set(kind, { text, line });
    },
    /** `unlikely` choices give way to any other that is left, but never overrule a value. */
    verdict(unlikely: readonly Choice[] = []): Verdict<Choice> {
      const possible = choices.filter((choice) => !ruledOut.has(choice));
      if (possible.length === 0) return { ambiguity: conflict() };
      const likely = possible.filter((choice) => !unlikely.includes(choice));
      const left = likely.length > 0 ? likely : possible;
      const witness = [...disputed.values()].find(({ text }) => differ(readingsOf(text, left)));
      if (!witness) return disputed.size === 0 ? {} : { choice: left[0] };
      const readings = readingsOf(witness.text, left).join(' or ');
      const detail = `${quote(witness.text)} on line ${witness.line} could be ${readings}, and no other row settles it.`;
      return { ambiguity: { option, choices: left, detail } };
    },
  };
}
