import {
  type Collector,
  type CollectorInput,
  type CollectorTerms,
  type CollectorView,
  collectorInput,
  viewCollector,
} from '../../../domain/integrations/collectors/collector.ts';
import { invalidField, notFound, quote } from '../../../domain/kernel/errors.ts';
import { applyEdit, sameJson } from '../../../domain/kernel/json.ts';
import { parse } from '../../../domain/kernel/parse.ts';
import { findCollector, loadHeaders, upsertCollector } from '../../../store/integrations/collectors.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { newId } from '../../kernel/ids.ts';
import { type Change, note } from '../../parties/change.ts';

export async function loadCollector(session: Session, id: string): Promise<Collector> {
  const collector = await findCollector(session, id);
  if (!collector) throw notFound('collector', id);
  return collector;
}

/** For a billing package that names one. */
export async function checkQueryCollector(session: Session, id: string): Promise<void> {
  const collector = await findCollector(session, id);
  if (!collector) throw invalidField(['collectorId'], `There is no collector ${quote(id)}.`);
  if (collector.terms.kind !== 'http_query')
    throw invalidField(
      ['collectorId'],
      `${quote(collector.terms.name)} is a file collector, which makes events. Count them with a filter.`,
    );
}

function checkEdit({ terms: before, headerNames }: Collector, input: CollectorInput): void {
  if (input.kind !== before.kind) throw invalidField(['kind'], 'Cannot change. Make a new collector.');
  if (input.kind === 'file' && before.kind === 'file' && input.interval !== before.interval)
    throw invalidField(['interval'], 'Cannot change: time that was collected would be charged again.');
  // Or anyone who may edit a collector could read its headers, by pointing it at a server of their own.
  if (!input.headers && headerNames.length > 0 && new URL(input.url).origin !== new URL(before.url).origin)
    throw invalidField(['headers'], 'Must be sent again, or as {}, when the url moves to another host.');
}

const isEnabled = (terms: CollectorTerms) => terms.kind !== 'file' || terms.enable;

/** Makes a collector, or changes `previous` if the input differs from it. Without `headers`, the stored ones stay. */
export async function saveCollector(
  change: Change,
  input: CollectorInput,
  previous?: Collector,
): Promise<CollectorView> {
  if (previous) checkEdit(previous, input);
  const storedHeaders = previous ? await loadHeaders(change.tx, previous.id) : {};
  const { headers = storedHeaders, ...terms } = input;
  if (previous && sameJson([previous.terms, storedHeaders], [terms, headers])) return viewCollector(previous);

  const collector = {
    id: previous?.id ?? newId(),
    tenantId: change.tenant.id,
    terms,
    headerNames: Object.keys(headers),
    activeSince: previous && (isEnabled(previous.terms) || !isEnabled(terms)) ? previous.activeSince : change.now,
    createdAt: previous?.createdAt ?? change.now,
  };
  await upsertCollector(change.tx, collector, headers);
  const view = viewCollector(collector);
  if (previous) note(change, 'collector.edited', collector.id, viewCollector(previous), view);
  else note(change, 'collector.created', collector.id, null, view);
  return view;
}

export async function editCollector(change: Change, id: string, edit: object): Promise<CollectorView> {
  const previous = await loadCollector(change.tx, id);
  const removesHeaders = 'headers' in edit && edit.headers === null;
  const edited = { ...applyEdit(previous.terms, edit), ...(removesHeaders && { headers: {} }) };
  return saveCollector(change, parse(collectorInput, edited), previous);
}
