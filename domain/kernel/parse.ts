import type { z } from 'zod';
import { type FieldError, invalidFields, quote, toPointer } from './errors.ts';
import { LIMITS } from './limits.ts';

function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'Is required.';
  if (issue.code === 'invalid_type') {
    const kind = issue.expected === 'record' ? 'object' : issue.expected;
    return `Must be ${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}${issue.input === null ? ', not null' : ''}.`;
  }
  if (issue.code === 'unrecognized_keys') return 'Has unknown fields.';
  if (issue.code === 'invalid_value') return `Must be one of: ${issue.values.join(', ')}.`;
  if (issue.code === 'invalid_key') return `Is not a usable name: ${issue.issues[0]?.message}`;
  if (issue.code === 'too_big' && issue.origin === 'string') return `Is longer than ${issue.maximum} characters.`;
  return undefined;
}

function toFieldErrors(issue: z.core.$ZodIssue): FieldError[] {
  if (issue.code !== 'unrecognized_keys') return [{ pointer: toPointer(issue.path), detail: issue.message }];
  return issue.keys.slice(0, LIMITS.fieldErrorsListed).map((key) => ({
    pointer: toPointer([...issue.path, key]),
    detail: `${quote(key)} is not a known field.`,
  }));
}

/** Reads outside input, or refuses it with a pointer to each field at fault. */
export function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input, { error: plainMessage });
  if (result.success) return result.data;
  throw invalidFields(result.error.issues.slice(0, LIMITS.fieldErrorsListed).flatMap(toFieldErrors));
}
