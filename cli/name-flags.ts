import { Refusal } from '../client/client.ts';

/** For `catch`: restates a refusal with the options that were typed, in place of the request's fields. */
export function nameFlags(flagOf: Readonly<Record<string, string>>): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof Refusal && error.problem.errors)) throw error;
    const lines = error.problem.errors.map(({ pointer, detail }) => {
      const [, field = ''] = pointer.split('/');
      return field ? `${flagOf[field] ?? field}: ${detail}` : detail;
    });
    // The problem stays as it is, since --json prints the API's own answer.
    error.message = lines.join('\n');
    throw error;
  };
}
