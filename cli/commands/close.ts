import type { Client } from '../../client/client.ts';
import { withProgress } from '../output/progress.ts';
import { print, printJson } from '../output/terminal.ts';

export async function close(client: Client, period: string, { json = false } = {}): Promise<void> {
  const closed = await withProgress((onProgress) =>
    client.post('/v1/periods/{period}/close', undefined, { params: { period }, onProgress }),
  );
  if (json) printJson(closed);
  else print(`${closed.period} is closed, and its report will never change.`);
}
