import type { TrackedFee } from '../../../domain/events/fees/fee.ts';
import { type FeeQuery, type FeeView, feesFor, viewFee } from '../../../domain/events/fees/fee-view.ts';
import { notFound } from '../../../domain/kernel/errors.ts';
import type { Page } from '../../../domain/kernel/paging.ts';
import { type Caller, narrowToOwn } from '../../../domain/parties/tenants/api-key.ts';
import { findFee, listFees } from '../../../store/events/fees/fees.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { loadSources } from './sources.ts';

export async function viewFees(session: Session, fees: readonly TrackedFee[]): Promise<FeeView[]> {
  const sources = await loadSources(session, fees);
  return fees.map((fee) => viewFee(fee, sources));
}

export async function readFee(session: Session, caller: Caller, id: string): Promise<FeeView> {
  const fee = await findFee(session, id);
  const [view] = feesFor(caller, await viewFees(session, fee ? [fee] : []));
  if (!view) throw notFound('fee', id);
  return view;
}

export async function browseFees(session: Session, caller: Caller, query: FeeQuery): Promise<Page<FeeView>> {
  const own = narrowToOwn(caller, query);
  // Even the cursor of a page of shares would tell a merchant that they exist.
  if (!own || (caller.accountId !== null && query.component !== 'merchant')) return { items: [], nextCursor: null };
  const { items, nextCursor } = await listFees(session, own);
  return { items: feesFor(caller, await viewFees(session, items)), nextCursor };
}
