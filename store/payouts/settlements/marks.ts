import type { Transaction } from '../../kernel/database/session.ts';
import { json, sql } from '../../kernel/database/sql.ts';

/** A version that holds something unsettled, and the earliest date of that as PostgreSQL spells it. */
interface Held {
  readonly version: number;
  readonly since: string;
}

/** All that an account has unsettled is at or above `readFrom`, or in a held version. */
export interface Mark {
  readonly readFrom: number;
  readonly held: readonly Held[];
}

/** Hold the settlement lock. */
export async function saveMarks(
  tx: Transaction,
  currency: string,
  marks: readonly (Mark & { accountId: string })[],
): Promise<void> {
  await tx.query(sql`
    insert into settlement_marks (tenant_id, account_id, currency, read_from, held)
    select ${tx.tenantId}, m."accountId", ${currency}, m."readFrom", m.held
    from json_to_recordset(${json(marks)}) as m("accountId" text, "readFrom" bigint, held json)
    on conflict (account_id, tenant_id, currency) do update set read_from = excluded.read_from, held = excluded.held`);
}
