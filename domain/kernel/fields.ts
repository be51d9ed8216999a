import { z } from 'zod';
import { compareDecimals, decimal, formatDecimal, HUNDRED } from './decimal.ts';
import { quote } from './errors.ts';
import { LIMITS } from './limits.ts';

/** PostgreSQL refuses U+0000, and would store half a surrogate pair as another character. */
export function isStorable(value: string): boolean {
  return !value.includes('\0') && value.isWellFormed();
}

export const UNSTORABLE = 'Text must not hold U+0000 or half a surrogate pair.';

const textUpTo = (chars: number) => z.string().max(chars).refine(isStorable, UNSTORABLE);

export const text = textUpTo(LIMITS.textChars);
export const identifier = textUpTo(LIMITS.idChars).min(1, 'Must not be empty.');

/** In an answer, where a field without a value is null. */
export const optionalText = z.string().nullable();

/**
 * An id that Levy made. It is not checked here, so that a wrong one reads as "not found".
 * @alias
 */
export const reference = identifier;

export const currencyCode = z
  .string()
  .regex(/^[A-Za-z][A-Za-z0-9]{1,11}$/, 'Must be a currency code such as "EUR".')
  .toUpperCase();

const unsignedDecimal = (places: number) => new RegExp(`^\\d{1,${LIMITS.wholeDigits}}(\\.\\d{1,${places}})?$`);

function whyNotDecimal(input: unknown, places: number = LIMITS.decimalPlaces): string | undefined {
  if (typeof input === 'number') {
    return `Send ${input} as a decimal string, "${input}": a JSON number is a binary float and can lose digits.`;
  }
  if (typeof input !== 'string') return input === undefined ? undefined : 'Must be a decimal string such as "3.20".';
  if (/^-\d/.test(input)) return `${quote(input)} must not be negative.`;
  return `${quote(input)} is not a decimal such as "3.20", of up to ${LIMITS.wholeDigits} digits and ${places} places.`;
}

function decimalText(places: number) {
  const asDecimal = { error: (issue: { input?: unknown }) => whyNotDecimal(issue.input, places), abort: true };
  return z.string(asDecimal).regex(unsignedDecimal(places), asDecimal);
}

/** Money in major units. */
export const amountText = decimalText(LIMITS.decimalPlaces).meta({ example: '3.20' });

/** As `amountText`, with room for all of a fee that was kept exact. */
export const exactAmountText = decimalText(LIMITS.returnPlaces).meta({ example: '3.20' });

/** An integer or a decimal string, read into its shortest decimal string. */
export const quantity = z
  .union([z.int().min(0), decimalText(LIMITS.decimalPlaces)], {
    error: ({ input }) => (typeof input === 'number' && input < 0 ? 'Must not be negative.' : whyNotDecimal(input)),
  })
  .transform((value) => formatDecimal(decimal(String(value))));

export const percentage = quantity.refine(
  (value) => compareDecimals(decimal(value), HUNDRED) <= 0,
  'Must be a percentage from 0 to 100.',
);

/** Digits in a string are taken too: query strings, YAML and CSV have no other kind. */
export function integer(min: number, max: number) {
  const error = `Must be a whole number from ${min} to ${max}.`;
  return z
    .union([z.int(), z.string().regex(/^\d{1,15}$/, error)], {
      error: ({ input }) => (input === undefined ? undefined : error),
    })
    .transform(Number)
    .refine((value) => value >= min && value <= max, error);
}

export const queryFlag = z.enum(['true', 'false']).transform((value) => value === 'true');

/** A list that is refused quickly: its length is checked first, and its items only to a little past the first bad one. */
export function listOf<Item extends z.ZodType>(item: Item, min: number, max: number) {
  return z.preprocess(
    (value, context) => {
      if (!Array.isArray(value)) return value;
      if (value.length > max) {
        context.addIssue({ code: 'custom', message: `Holds ${value.length} items; the limit is ${max}.` });
        return value;
      }
      if (value.length <= LIMITS.fieldErrorsListed) return value;
      const firstBad = value.findIndex((each) => !item.safeParse(each).success);
      return firstBad < 0 ? value : value.slice(0, firstBad + LIMITS.fieldErrorsListed);
    },
    z
      .array(item)
      .min(min, `Needs at least ${min} item${min === 1 ? '' : 's'}.`)
      .max(max),
  );
}

/** An object with the caller's own keys, counted before they are read. */
export function mapOf<Value extends z.ZodType>(value: Value, maxKeys: number) {
  return z.preprocess(
    (map, context) => {
      if (typeof map !== 'object' || map === null) return map;
      const keys = Object.keys(map);
      if (keys.length > maxKeys) {
        context.addIssue({ code: 'custom', message: `Holds ${keys.length} keys; the limit is ${maxKeys}.` });
      } else if (keys.includes('__proto__')) {
        // zod would drop this key without a word.
        context.addIssue({ code: 'custom', path: ['__proto__'], message: 'This name is reserved.' });
      }
      return map;
    },
    z.record(identifier, value),
  );
}

/** Whether a JSON number still has the digits that were sent, and prints without an exponent. */
export function isFaithfulNumber(value: number): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && !String(value).includes('e');
}

export const UNFAITHFUL = 'This number is too large or too small for JSON to keep exactly. Send it as a string.';

export const scalar = z.union([text, z.number().refine(isFaithfulNumber, UNFAITHFUL), z.boolean()], {
  error: 'Must be a string, a number or a boolean.',
});

export type Scalar = z.infer<typeof scalar>;
