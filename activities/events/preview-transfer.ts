import type { z } from 'zod';
import { planEvent } from '../../domain/events/plan.ts';
import { readTransfer } from '../../domain/events/transfers/read-transfer.ts';
import type { TransferResult, transferPreviewInput } from '../../domain/events/transfers/transfer.ts';
import { present } from '../../domain/kernel/errors.ts';
import type { Tenant } from '../../domain/parties/tenants/tenant.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import { currentInstant } from '../kernel/clock.ts';
import { loadFeePackage } from '../prices/fee-packages.ts';
import type { EventWriter } from './event-writer.ts';
import { previewEvent } from './preview-event.ts';

export async function previewTransfer(
  tx: Transaction,
  writer: EventWriter,
  tenant: Tenant,
  { id, packageId, ...input }: z.output<typeof transferPreviewInput>,
): Promise<TransferResult> {
  const tried = packageId === undefined ? undefined : await loadFeePackage(tx, packageId);
  const event = readTransfer({ ...input, id: id ?? 'preview' }, tenant, currentInstant());
  const outcome = await previewEvent(tx, writer, event, (each, book) => planEvent(each, book, tried));
  return { id, ...present(outcome.event.transferResult, 'result of a transfer') };
}
