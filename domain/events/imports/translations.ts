import type { z } from 'zod';
import { text } from '../../kernel/fields.ts';
import { OUTCOMES } from '../event.ts';

/** The fields that hold words or the names of things, and not an event's own id, its money or its time. */
export const TRANSLATED_FIELDS = [
  'type',
  'outcome',
  'accountId',
  'channelId',
  'terminalId',
  'paymentMethod',
  'cardBrand',
  'transactionRoute',
  'ledgerId',
  'balanceId',
  'kind',
  'status',
] as const;

export type TranslatedField = (typeof TRANSLATED_FIELDS)[number];

/** In place of a value: the row is no record. */
export const SKIP = 'skip';

/** The file's value may hold commas and colons, since Levy's has neither. */
const PAIR = /(.+?):([^:,]+)(?:,|$)/gy;

/** From `Sale:payment,Return:refund`, by the file's value in lower case. */
export function readPairs(pairs: string): Map<string, string> {
  return new Map([...pairs.matchAll(PAIR)].map(([, from = '', to = '']) => [from.trim().toLowerCase(), to.trim()]));
}

const pairsText = text
  .refine(
    (pairs) => pairs !== '' && pairs.replace(PAIR, '') === '',
    'Must be pairs such as "Sale:payment,Return:refund".',
  )
  .describe("Pairs of the file's value and Levy's, as `Sale:payment,Payout:skip`.");

const outcomePairs = pairsText.refine(
  (pairs) => [...readPairs(pairs).values()].every((to) => [...OUTCOMES, SKIP].includes(to)),
  'Each value must become successful, declined or skip.',
);

export const translationOf = (field: TranslatedField): z.ZodString => (field === 'outcome' ? outcomePairs : pairsText);
