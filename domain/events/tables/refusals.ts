import { LevyError } from '../../kernel/errors.ts';

/** A question that the file leaves open, and the option that answers it. */
export interface Ambiguity {
  readonly option: string;
  readonly choices: readonly string[];
  readonly detail: string;
}

export function unreadable(detail: string, line?: number): LevyError {
  return new LevyError('unreadable_file', detail, { line });
}

export function tooLarge(detail: string): LevyError {
  return new LevyError('too_large', detail);
}

/** An option as messages name it. The command line finds these by their backticks, and shows its own flags. */
export function setting(option: string, value: string): string {
  return `\`${option}=${value}\``;
}

export function ambiguous(ambiguities: readonly Ambiguity[]): LevyError {
  const sentences = ambiguities.map(
    ({ option, choices, detail }) =>
      `${detail} Say which with ${choices.map((choice) => setting(option, choice)).join(' or ')}.`,
  );
  return new LevyError('ambiguous_file', sentences.join(' '), { ambiguities });
}
