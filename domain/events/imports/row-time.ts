import { invalidField, quote } from '../../kernel/errors.ts';
import { splitNote } from '../tables/header.ts';
import { setting } from '../tables/refusals.ts';
import { type Row, textOf } from '../tables/table.ts';
import { zoneNamed } from '../tables/time-zones.ts';
import { createTimeReader, joinClock, zoneIn } from '../tables/times.ts';
import { isUnknownZone } from '../tables/zone-names.ts';
import { TIME_FIELD_OF } from './options.ts';
import type { FieldCells } from './row-fields.ts';
import type { Survey } from './survey.ts';

function zoneInHeader(header: string): string | undefined {
  const { note } = splitNote(header);
  if (note !== undefined && zoneNamed(note)) return note;
  return /[_ ]utc$/i.test(header) || /[a-z]U(tc|TC)$/.test(header) ? 'UTC' : undefined;
}

export function createRowTimeReader(survey: Survey, { has, headerOf, cellOf }: FieldCells) {
  const { options } = survey;
  const timeField = TIME_FIELD_OF[options.kind];
  const readTime = createTimeReader({ ...survey, settlesAbbreviations: options.timeZone !== undefined });
  const headerZone = zoneInHeader(headerOf(timeField)) ?? zoneInHeader(headerOf('time'));

  return (row: Row): string | undefined => {
    const date = textOf(cellOf(row, timeField));
    if (date === '') {
      // Dating the event today would bill it in the wrong period.
      if (options.kind === 'events' && has(timeField)) throw invalidField([timeField], 'The time is missing.');
      return undefined;
    }
    const clock = textOf(cellOf(row, 'time'));
    const zone = textOf(cellOf(row, 'timeZone')) || headerZone;
    const text = clock ? joinClock(date, clock) : date;
    if (text === undefined) throw invalidField(['time'], `${quote(clock)} is not the time of ${quote(date)}.`);
    const instant = readTime(text, zone);
    if (instant) return instant;
    const shown = zone && zone !== headerZone ? `${text} ${zone}` : text;
    const written = zoneIn(text) || zone || '';
    const detail =
      options.timeZone === undefined && isUnknownZone(written)
        ? `is in the time zone ${quote(written)}, which is not known or is one of several. Say which, as in ${setting('timeZone', 'America/Chicago')}.`
        : `is not a date or a time${survey.dateOrder ? ` in the order ${survey.dateOrder}` : ''}.`;
    throw invalidField([timeField], `${quote(shown)} ${detail}`);
  };
}
