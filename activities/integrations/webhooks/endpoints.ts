import { randomBytes } from 'node:crypto';
import type { Delivery } from '../../../domain/integrations/webhooks/delivery.ts';
import { type Endpoint, type EndpointInput, endpointInput } from '../../../domain/integrations/webhooks/endpoint.ts';
import { invalidField, LevyError, notFound } from '../../../domain/kernel/errors.ts';
import { applyEdit } from '../../../domain/kernel/json.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import { parse } from '../../../domain/kernel/parse.ts';
import { findDelivery, requeueDelivery } from '../../../store/integrations/webhooks/deliveries.ts';
import {
  findEndpoint,
  insertEndpoint,
  listEndpoints,
  removeEndpoint,
  updateEndpoint,
  updateSecret,
} from '../../../store/integrations/webhooks/endpoints.ts';
import type { Session, Transaction } from '../../../store/kernel/database/session.ts';
import { newId } from '../../kernel/ids.ts';
import { type Change, changePrices, note } from '../../parties/change.ts';

type WithSecret = Endpoint & { secret: string };

const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

function fieldsOf({ url, events, description, enable }: EndpointInput) {
  const status: Endpoint['status'] = enable ? 'enabled' : 'disabled';
  return { url, events: events ?? null, description: description ?? null, enable, status };
}

export async function loadEndpoint(session: Session, id: string): Promise<Endpoint> {
  const endpoint = await findEndpoint(session, id);
  if (!endpoint) throw notFound('webhook', id);
  return endpoint;
}

export async function createEndpoint(change: Change, input: EndpointInput): Promise<WithSecret> {
  const { items } = await listEndpoints(change.tx, { limit: LIMITS.webhooks });
  if (items.length === LIMITS.webhooks)
    throw invalidField([], `A tenant has at most ${LIMITS.webhooks} webhooks. Delete one first.`);
  await changePrices(change);
  const endpoint = { id: newId(), tenantId: change.tenant.id, ...fieldsOf(input), goneAt: null, createdAt: change.now };
  const secret = newSecret();
  await insertEndpoint(change.tx, endpoint, secret);
  note(change, 'webhook.created', endpoint.id, null, endpoint);
  return { ...endpoint, secret };
}

export async function editEndpoint(change: Change, id: string, edit: object): Promise<Endpoint> {
  const before = await loadEndpoint(change.tx, id);
  const { url, events, description, enable } = before;
  const input = parse(endpointInput, applyEdit({ url, events, description, enable }, edit));
  const after = { ...before, ...fieldsOf(input), goneAt: input.enable ? null : before.goneAt };
  await changePrices(change);
  await updateEndpoint(change.tx, after);
  note(change, 'webhook.edited', id, before, after);
  return after;
}

export async function rotateSecret(change: Change, id: string): Promise<WithSecret> {
  const endpoint = await loadEndpoint(change.tx, id);
  const secret = newSecret();
  await updateSecret(change.tx, id, secret);
  note(change, 'webhook.secret_rotated', id, endpoint, endpoint);
  return { ...endpoint, secret };
}

export async function deleteEndpoint(change: Change, id: string): Promise<Endpoint> {
  const endpoint = await loadEndpoint(change.tx, id);
  await changePrices(change);
  await removeEndpoint(change.tx, id);
  note(change, 'webhook.deleted', id, endpoint, null);
  return endpoint;
}

export async function loadDelivery(session: Session, endpoint: Endpoint, id: string): Promise<Delivery> {
  const delivery = await findDelivery(session, endpoint.id, id);
  if (!delivery) throw notFound('delivery', id);
  return delivery;
}

export async function resendDelivery(tx: Transaction, endpointId: string, id: string): Promise<Delivery> {
  const endpoint = await loadEndpoint(tx, endpointId);
  await loadDelivery(tx, endpoint, id);
  if (!endpoint.enable) throw new LevyError('webhook_disabled', 'The webhook is disabled. Enable it, then resend.');
  await requeueDelivery(tx, id);
  return loadDelivery(tx, endpoint, id);
}
