import { reversalOf } from '../../../domain/events/fees/corrections.ts';
import type { Fee } from '../../../domain/events/fees/fee.ts';
import type { Incident } from '../../../domain/integrations/alert.ts';
import {
  ALERT_AT_TRY,
  type Collection,
  instructionFor,
  judgeCollection,
  stillStands,
} from '../../../domain/integrations/connector/collection.ts';
import { withJitter } from '../../../domain/integrations/outbound/attempts.ts';
import { quote } from '../../../domain/kernel/errors.ts';
import { findFees } from '../../../store/events/fees/fees.ts';
import {
  type ClaimedFee,
  claimFees,
  declineFollowers,
  recordOutcomes,
  releaseFollowers,
} from '../../../store/integrations/connector/collections.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { holdFamiliesOf } from '../../events/families.ts';
import { postFees } from '../../events/fees/post-fees.ts';
import { viewFees } from '../../events/fees/view-fees.ts';
import { currentInstant } from '../../kernel/clock.ts';
import { newId } from '../../kernel/ids.ts';
import type { Outbound } from '../outbound/client.ts';
import { CLAIM_SECONDS, pump, type Sent } from '../outbound/pump.ts';
import { raiseAlerts } from '../raise-alerts.ts';
import { queueWebhooks } from '../webhooks/queue-webhooks.ts';

const STUCK: Incident = {
  code: 'connector_failing',
  detail: 'Fees keep failing at the connector, and are still being retried. GET /v1/collections says why.',
  accountId: null,
};

/** The detail names no balance, because each distinct detail is an alert. */
function declineOf({ kind, name, accountId }: Fee): Incident {
  const subject = `${kind === 'charge' ? '' : `a ${kind} of `}the fee ${quote(name)}`;
  const client = accountId === null ? '' : ` of ${quote(accountId)}`;
  return { code: 'fee_declined', detail: `The connector declined ${subject}${client}, so it was reversed.`, accountId };
}

async function finishCollected(tx: Transaction, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  await releaseFollowers(tx, ids);
  await queueWebhooks(tx, 'fee.collected', async () => viewFees(tx, await findFees(tx, ids)));
}

async function finishDeclined(tx: Transaction, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  const now = currentInstant();
  const fees = await findFees(tx, ids);
  await postFees(
    tx,
    fees.filter(stillStands).map((fee) => reversalOf(fee, 'decline', { id: newId(), datedAt: now })),
  );
  await declineFollowers(tx, ids);
  await queueWebhooks(tx, 'fee.declined', async () => viewFees(tx, await findFees(tx, ids)));
}

async function recordAttempts(tx: Transaction, sent: readonly Sent<ClaimedFee>[]) {
  const outcomes = sent.map(({ item: fee, attempt }) => ({
    fee,
    attempt,
    ...withJitter(judgeCollection(attempt.status, fee.tries), Math.random(), attempt.retryAfterSeconds),
  }));
  const declinedIn = outcomes.flatMap(({ status, fee }) => (status === 'declined' && fee.eventId) || []);
  // So that a decline and a void or refund cannot both take back what is left of a fee.
  if (declinedIn.length > 0) await holdFamiliesOf(tx, declinedIn);
  const counted = await recordOutcomes(
    tx,
    outcomes.map(({ fee, ...outcome }) => ({ feeId: fee.id, ...outcome })),
  );
  const feesThatAre = (status: Collection['status']) =>
    outcomes.filter((outcome) => outcome.status === status && counted.has(outcome.fee.id)).map(({ fee }) => fee);
  const idOf = ({ id }: Fee) => id;

  await finishCollected(tx, feesThatAre('collected').map(idOf));
  await finishDeclined(tx, feesThatAre('declined').map(idOf));
  await raiseAlerts(tx, [
    ...feesThatAre('declined').map(declineOf),
    ...feesThatAre('pending').flatMap(({ tries }) => (tries === ALERT_AT_TRY ? STUCK : [])),
  ]);
  return outcomes;
}

/** Returns how many attempts left their fee in each status. */
export async function collectDueFees(
  database: Database,
  outbound: Outbound,
  tenantId: string,
): Promise<Record<Collection['status'], number>> {
  const tally = { collected: 0, declined: 0, pending: 0 };
  await pump(outbound, {
    claim: (limit) => claimFees(database.session(tenantId), limit, CLAIM_SECONDS),
    messageOf: (fee) => ({
      id: fee.id,
      url: fee.url,
      secret: fee.secret,
      headers: { 'idempotency-key': fee.id },
      body: JSON.stringify(instructionFor(fee)),
    }),
    async recordAttempts(sent) {
      for (const { status } of await database.transaction(tenantId, (tx) => recordAttempts(tx, sent)))
        tally[status] += 1;
    },
  });
  return tally;
}
