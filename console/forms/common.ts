import { EVENT_KINDS } from '../../domain/events/kinds.ts';
import { formatDecimal } from '../../domain/kernel/decimal.ts';
import type { Price } from '../../domain/kernel/price.ts';
import { percentIn } from '../../domain/kernel/price.ts';
import { choice, decimal, text, time } from './controls.tsx';
import type { Field } from './field.ts';
import { together } from './field.ts';
import { adapted, nested, section } from './groups.tsx';

export function currency(name = 'currency', label = 'Currency', hint?: string): Field {
  return text(name, label, { example: 'EUR', hint });
}

/** Any word is a type. Those that Levy knows are suggested. */
export function eventType(name: string, label: string, options: { initial?: string; example?: string } = {}): Field {
  return text(name, label, { ...options, suggestions: [...EVENT_KINDS.map(({ type }) => type), 'transfer'] });
}

export function period(): Field {
  return text('period', 'Period', { hint: 'Such as 2026-03, 2026-W13, 2026-03-15 or 2026.' });
}

export function startsAt(name = 'effectiveFrom'): Field {
  return time(name, 'Starts', { hint: 'Now, if left empty.' });
}

export function endsAt(name = 'effectiveTo'): Field {
  return time(name, 'Ends', { hint: 'Never, if left empty.' });
}

export function settlement(): Field {
  return choice('settlement', 'Paid', [
    ['invoice', 'By invoice'],
    ['payload', 'By a payload that you post'],
  ]);
}

export function price(name: string, legend: string, hint?: string): Field {
  const parts = [
    decimal('percent', 'Percent'),
    decimal('fixed', 'Fixed'),
    decimal('min', 'At least'),
    decimal('max', 'At most'),
  ];
  // Basis points are shown as the percentage that they are, so that there is one box for one thing.
  const inPercent = adapted(together(parts), {
    toApi: (values) => values,
    fromApi(values) {
      const percent = percentIn(values as Price);
      return { ...values, percent: percent && formatDecimal(percent) };
    },
  });
  return section(legend, [nested(name, [inPercent])], hint);
}
