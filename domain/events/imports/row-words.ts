import { invalidField, quote } from '../../kernel/errors.ts';
import type { Formerly } from '../event.ts';
import { kindOf } from '../kinds.ts';
import { setting } from '../tables/refusals.ts';
import { remembering } from '../tables/remembering.ts';
import { type Row, textOf } from '../tables/table.ts';
import type { Fields } from './row-fields.ts';
import type { Survey } from './survey.ts';
import { readPairs, SKIP, TRANSLATED_FIELDS } from './translations.ts';
import { NOT_COMPLETED, usualOutcome, usualType } from './usual-words.ts';

type Words = { readonly skip: string } | { readonly formerly: Formerly };

const SKIPPED = { skip: 'translated to skip' };

function unknownStatus(status: string, path: readonly string[]) {
  const [yes, no] = ['successful', 'declined'].map((to) => setting('translate.outcome', `${status}:${to}`));
  return invalidField(
    path,
    `The status ${quote(status)} does not say whether it happened. Say so with ${yes} or ${no}.`,
  );
}

/** Puts Levy's words in place of the file's among a row's `fields`. What the options give comes before the usual words. */
export function createTranslator({ options, columns, status, typesInUse }: Survey) {
  const { translate = {}, set = {}, preset } = options;
  const given = TRANSLATED_FIELDS.flatMap((field) =>
    translate[field] && field !== 'outcome' ? { field, pairs: readPairs(translate[field]) } : [],
  );
  const outcomes = readPairs(translate.outcome ?? '');
  const outcomeOf = remembering((word) => outcomes.get(word.toLowerCase()) ?? usualOutcome(word));
  // A word that the tenant's prices name is a type of its own, and so is one that the options give every row.
  const typeOf = remembering((word) =>
    preset || set.type || !typesInUse || kindOf(word) || typesInUse.includes(word.toLowerCase())
      ? undefined
      : usualType(word),
  );
  const statusPath = ['properties', columns[status?.index ?? -1]?.property ?? ''];

  /** For the tenant's own types a status may mean anything, so only a known word counts, and none that a price tests. */
  function statusOf({ cells }: Row, type: string): string | undefined {
    const word = status && textOf(cells[status.index]);
    if (!word || kindOf(type) || outcomes.has(word.toLowerCase())) return word || undefined;
    return !status.isPriced && outcomeOf(word) ? word : undefined;
  }

  return (row: Row, fields: Fields, doubtfulStatus: string | undefined): Words => {
    const formerly: Record<string, string> = {};
    for (const { field, pairs } of given) {
      const written = fields[field];
      const meant = written && pairs.get(written.toLowerCase());
      if (meant === SKIP) return SKIPPED;
      if (meant) [formerly[field], fields[field]] = [written, meant];
    }
    const usual = fields.type && formerly.type === undefined ? typeOf(fields.type) : undefined;
    if (usual && fields.type) [formerly.type, fields.type] = [fields.type, usual];

    const word = fields.outcome ?? doubtfulStatus ?? statusOf(row, fields.type ?? '');
    if (word === undefined) return { formerly };
    const isProviders = fields.outcome === undefined && doubtfulStatus !== undefined;
    const outcome = isProviders ? outcomes.get(word.toLowerCase()) : outcomeOf(word);
    if (outcome === undefined) throw unknownStatus(word, fields.outcome ? ['outcome'] : isProviders ? [] : statusPath);
    if (outcome === SKIP) return SKIPPED;
    if (outcome === NOT_COMPLETED) return { skip: NOT_COMPLETED };
    if (fields.outcome === undefined) formerly.outcome = 'successful';
    fields.outcome = outcome;
    return { formerly };
  };
}
