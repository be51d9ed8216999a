import type { z } from 'zod';
import { priceTransfer } from '../domain/events/transfers/price-transfer.ts';
import { readSend } from '../domain/events/transfers/read-transfer.ts';
import { type TransferResult, transferInput } from '../domain/events/transfers/transfer.ts';
import type { Assets } from '../domain/kernel/currency.ts';
import { parse } from '../domain/kernel/parse.ts';
import type { Rounding } from '../domain/kernel/rounding.ts';
import { checkFeePackage, feePackageInput } from '../domain/prices/fee-packages/package.ts';

export interface SplitOptions {
  readonly rounding?: Rounding;
  readonly assets?: Assets;
  /** For waivers such as `segment:education`. */
  readonly segmentOf?: (accountAlias: string) => string | undefined;
}

/** What `POST /v1/transfers/preview` answers for this one package, from the same JSON and without a server. */
export function splitTransfer(
  feePackage: z.input<typeof feePackageInput>,
  transaction: z.input<typeof transferInput>['transaction'],
  { rounding = 'half_up', assets = {}, segmentOf = () => undefined }: SplitOptions = {},
): Omit<TransferResult, 'id' | 'packageId'> {
  const terms = parse(feePackageInput, feePackage);
  checkFeePackage(terms, assets);
  const sent = parse(transferInput.shape.transaction, transaction);
  const transfer = { transaction: { ...sent, send: readSend(sent.send, { assets }) } };
  const unstored = { tenantId: '', id: '', version: 1, terms, deleted: false, createdAt: '' };
  const { packageId: _packageId, ...result } = priceTransfer(
    transfer,
    unstored,
    { assets, rounding },
    segmentOf,
  ).result;
  return result;
}
