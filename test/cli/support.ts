import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { spawnLevy } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch-folder.ts';

export const PRICES = `accounts:
  - { id: shop, segmentId: retail, effectiveFrom: 2026-01-01T00:00:00Z }
billingPackages:
  - label: Upkeep
    type: maintenance
    assetCode: EUR
    feeAmount: 1234.50
    accountTarget: { segmentId: retail }
    maintenanceCreditAccount: "@revenue"
`;

/** A folder that holds `prices.yaml`, and a way to run a command in it to its end. */
export function workplace(settings, prices = PRICES) {
  const cwd = scratchFolder();
  const write = (text) => writeFileSync(join(cwd, 'prices.yaml'), text);
  write(prices);
  function levy(...args) {
    const { stop, ended } = spawnLevy(args, settings, { cwd });
    // A command that should have ended and has not must not outlive its test.
    onTestFinished(() => stop('SIGKILL'));
    return ended;
  }
  return { cwd, write, levy };
}
