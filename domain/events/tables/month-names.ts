import { simplify } from './header.ts';

const LANGUAGES = ['en', 'en-GB', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'pl'];

/** With a day beside it, a Polish month has another ending. */
const FORMS: readonly Intl.DateTimeFormatOptions[] = [
  { month: 'long' },
  { month: 'short' },
  { month: 'long', day: 'numeric' },
];

function listMonths(): Map<string, number> {
  // Excel's German March, which the locale data lacks.
  const months = new Map([['mrz', 3]]);
  for (const language of LANGUAGES) {
    for (const form of FORMS) {
      const format = new Intl.DateTimeFormat(language, { ...form, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month += 1) {
        const name = format.formatToParts(Date.UTC(2000, month - 1, 1)).find((part) => part.type === 'month');
        if (name) months.set(simplify(name.value), month);
      }
    }
  }
  return months;
}

let months: Map<string, number> | undefined;

export function monthNamed(name: string): number | undefined {
  months ??= listMonths();
  return months.get(name.toLowerCase());
}
