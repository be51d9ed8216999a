import type { Client } from '../../client/client.ts';
import { billLines } from '../output/bill-table.ts';
import { withProgress } from '../output/progress.ts';
import { print, printJson, say } from '../output/terminal.ts';

export async function bill(client: Client, period: string, { commit = false, json = false } = {}): Promise<void> {
  const result = await withProgress((onProgress) =>
    client.post('/v1/billing/calculate', { period, commit }, { onProgress }),
  );
  if (json) printJson(result);
  else print(...billLines(result));
  if (result.results.length + result.skipped.length === 0 && client.tenant) {
    say(
      `The tenant "${client.tenant}" has no billing packages. Add some with \`levy apply\`, or choose another tenant with --tenant.`,
    );
  }
}
