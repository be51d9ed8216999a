import { z } from 'zod';
import { decimal } from '../../kernel/decimal.ts';
import { amountText, currencyCode, listOf } from '../../kernel/fields.ts';
import { readInstant } from '../../kernel/instant.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { pageRequest } from '../../kernel/paging.ts';

const day = z
  .string()
  .refine((text) => readInstant(`${text}T00:00:00Z`) !== undefined, 'Must be a day such as "2026-03-14".')
  .meta({ format: 'date' });

export const rateSchema = z
  .strictObject({
    date: day,
    base: currencyCode,
    quote: currencyCode,
    rate: amountText
      .refine((text) => decimal(text).amount > 0n, 'Must be more than zero.')
      .describe('1 base = rate quote.'),
  })
  .refine((rate) => rate.base !== rate.quote, { path: ['quote'], error: 'Must differ from base.' })
  .meta({ id: 'Rate' });

export type Rate = z.output<typeof rateSchema>;

export const listedRateSchema = z.object({ ...rateSchema.shape, tenantId: z.string() }).meta({ id: 'ListedRate' });

export type ListedRate = z.output<typeof listedRateSchema>;

export const rateBatch = z.strictObject({ rates: listOf(rateSchema, 0, LIMITS.batchItems) });

export const rateQuery = pageRequest.extend({
  date: day.optional(),
  base: currencyCode.optional(),
  quote: currencyCode.optional(),
});

export type RateQuery = z.output<typeof rateQuery>;

export const ratesRecordedSchema = z.object({
  recorded: z.int(),
  duplicates: z.int().describe('Rates that their day already had.'),
});

export type RatesRecorded = z.infer<typeof ratesRecordedSchema>;

export const ratesImportedSchema = ratesRecordedSchema.extend({
  skipped: z.int().describe('Rates of the `unknownCurrencies`.'),
  unknownCurrencies: z.array(z.string()),
});

export type RatesImported = z.infer<typeof ratesImportedSchema>;
