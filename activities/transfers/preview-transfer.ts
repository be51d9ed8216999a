import type { z } from 'zod';
import { present } from '../../domain/errors.ts';
import { planEvent } from '../../domain/events/plan.ts';
import type { Tenant } from '../../domain/tenants/tenant.ts';
import { readTransfer } from '../../domain/transfers/read-transfer.ts';
import type { TransferResult, transferPreviewInput } from '../../domain/transfers/transfer.ts';
import type { Transaction } from '../../store/database/session.ts';
import { currentInstant } from '../clock.ts';
import type { EventWriter } from '../events/event-writer.ts';
import { previewEvent } from '../events/preview-event.ts';
import { loadFeePackage } from '../fee-packages/fee-packages.ts';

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
