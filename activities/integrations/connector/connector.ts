import type { Connector, ConnectorInput } from '../../../domain/integrations/connector/connector.ts';
import { LevyError } from '../../../domain/kernel/errors.ts';
import { findConnector, removeConnector, upsertConnector } from '../../../store/integrations/connector/connectors.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { newId } from '../../kernel/ids.ts';
import { type Change, changePrices, note } from '../../parties/change.ts';

export async function loadConnector(session: Session<string>): Promise<Connector> {
  const connector = await findConnector(session);
  if (!connector) throw new LevyError('not_found', 'The tenant has no connector.');
  return connector;
}

export async function setConnector(change: Change, { url, secret }: ConnectorInput): Promise<Connector> {
  const before = await findConnector(change.tx);
  await changePrices(change);
  const connector = {
    id: before?.id ?? newId(),
    tenantId: change.tenant.id,
    url,
    hasSecret: secret !== undefined,
    updatedAt: change.now,
  };
  await upsertConnector(change.tx, connector, secret ?? null);
  note(change, 'connector.set', connector.id, before ?? null, connector);
  return connector;
}

export async function deleteConnector(change: Change): Promise<Connector> {
  const connector = await loadConnector(change.tx);
  await changePrices(change);
  await removeConnector(change.tx);
  note(change, 'connector.deleted', connector.id, connector, null);
  return connector;
}
