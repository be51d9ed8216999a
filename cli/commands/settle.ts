import type { Client } from '../../client/client.ts';
import type { SettlementLine } from '../../domain/payouts/settlements/line.ts';
import { nameFlags } from '../name-flags.ts';
import { withProgress } from '../output/progress.ts';
import { lineTable, settlementLines, settlementRunLine } from '../output/settlement-tables.ts';
import { print, printJson } from '../output/terminal.ts';

interface SettleFlags {
  readonly id: string;
  readonly currency: string;
  readonly account?: string;
  readonly through?: string;
  readonly lines?: boolean;
  readonly json?: boolean;
}

const FLAGS = { id: '--id', currency: '--currency', accountId: '--account', through: '--through' };

async function listLines(client: Client, id: string): Promise<SettlementLine[]> {
  const lines: SettlementLine[] = [];
  let cursor: string | undefined;
  do {
    const page = await client.get('/v1/settlements/{id}/lines', { params: { id }, query: { cursor } });
    lines.push(...page.items);
    cursor = page.nextCursor ?? undefined;
  } while (cursor !== undefined);
  return lines;
}

export async function settle(client: Client, { id, currency, through, account, ...flags }: SettleFlags): Promise<void> {
  const request = { id, currency, through };
  if (account === undefined) {
    const run = await withProgress((onProgress) => client.post('/v1/settlement-runs', request, { onProgress })).catch(
      nameFlags(FLAGS),
    );
    return flags.json ? printJson(run) : print(settlementRunLine(run));
  }
  const settlement = await client.post('/v1/settlements', { ...request, accountId: account }).catch(nameFlags(FLAGS));
  const lines = flags.lines ? await listLines(client, settlement.id) : undefined;
  if (flags.json) return printJson({ ...settlement, lines });
  print(...settlementLines(settlement));
  // One by one, since there may be more lines than a call takes arguments.
  if (lines) for (const line of lineTable(lines)) print(line);
}
