import type { ChargeQuery, ChargeView } from '../../../domain/billing/recurrent/charge.ts';
import { viewCharge } from '../../../domain/billing/recurrent/charge.ts';
import { notFound } from '../../../domain/kernel/errors.ts';
import type { Page, PageRequest } from '../../../domain/kernel/paging.ts';
import { mapPage } from '../../../domain/kernel/paging.ts';
import type { Caller } from '../../../domain/parties/tenants/api-key.ts';
import { narrowToOwn } from '../../../domain/parties/tenants/api-key.ts';
import { listCharges } from '../../../store/billing/recurrent/charges.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { loadRecurrentAssignment } from './assignments.ts';

export async function browseCharges(session: Session, caller: Caller, query: ChargeQuery): Promise<Page<ChargeView>> {
  const own = narrowToOwn(caller, query);
  return own ? mapPage(await listCharges(session, own), viewCharge) : { items: [], nextCursor: null };
}

export async function browseChargesOf(
  session: Session,
  caller: Caller,
  id: string,
  query: PageRequest,
): Promise<Page<ChargeView>> {
  const { targetId, terms } = await loadRecurrentAssignment(session, id);
  const isOwn = caller.accountId === targetId && terms.direction === 'tenant_to_merchant';
  if (caller.accountId !== null && !isOwn) throw notFound('recurrent assignment', id);
  return mapPage(await listCharges(session, { ...query, assignmentId: id }), viewCharge);
}
