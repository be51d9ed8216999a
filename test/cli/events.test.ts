import { expect, test } from 'vitest';
import { newAcquirer } from '../console/acquirer.ts';
import { levy } from '../support/client.ts';
import { workplace } from './support.ts';

async function arrive() {
  const tenant = await newAcquirer();
  const here = workplace({ LEVY_URL: levy.url, LEVY_API_KEY: tenant.key });
  return { tenant, run: (line) => here.levy(...line.split(' ')) };
}

const squeezed = ({ stdout }) => stdout.replace(/\s+/g, ' ');

test('a payment is refunded once, its chargeback reversed, and both are shown', async () => {
  const { tenant, run } = await arrive();
  const refund = 'refund pay-1 --id r-1 --amount 40 --at 2026-03-16T00:00:00Z --return processing_fee=1.20';
  const first = await run(refund);
  expect(squeezed(first)).toContain('Fees returned processing_fee 1.20 EUR Left of pay-1: 60.00 EUR');
  expect(await run(refund)).toEqual(first);

  await tenant.event({ id: 'cb', type: 'chargeback', originalEventId: 'pay-1', occurredAt: '2026-03-17T00:00:00Z' });
  expect(JSON.parse((await run('reverse cb --id won --json')).stdout)).toMatchObject({
    type: 'chargeback_reversal',
    amount: '100.00',
  });
  const [shown, scripted, misled] = await Promise.all(
    ['event pay-1', 'event pay-1 --json', 'refund cb --id r-2 --amount 1'].map(run),
  );
  expect(misled.stderr).toContain('is undone with `levy reverse`');
  expect(squeezed(shown)).toContain(
    'processing_fee net 3.20 EUR now 2.00 Followed by r-1 refund -40.00 EUR cb chargeback -100.00 EUR won chargeback_reversal 100.00 EUR Left of pay-1: 60.00 EUR',
  );
  expect(JSON.parse(scripted.stdout)).toEqual(await tenant.get('/v1/events/pay-1'));
});

test('one account is settled with its lines, and a run takes the rest', async () => {
  const { tenant, run } = await arrive();
  const one = 'settle --id march --currency EUR --account shop --lines';
  expect(squeezed(await run(one))).toMatch(
    /Fees -3\.20 .*Net to merchant 96\.80 EUR Lines \S+ pay-1 payment 100\.00 \S+ pay-1 fee processing_fee -3\.20 $/,
  );
  expect(JSON.parse((await run(`${one} --json`)).stdout)).toMatchObject({
    netToMerchant: '96.80',
    lines: [{ amount: '100.00' }, { amount: '-3.20' }],
  });
  await tenant.post('/v1/events/pay-1/refunds', { id: 'r-1', amount: '10' });
  expect((await run('settle --id rest --currency EUR')).stdout).toContain('1 account, -10.00 EUR net');
});

test('a slip is answered with the option at fault', async () => {
  const { run } = await arrive();
  for (const [line, code, cause] of [
    ['refund pay-1 --amount 1', 2, '--id'],
    ['refund pay-1 --id r', 2, '--amount'],
    ['reverse pay-1 --id r --return 1.20', 2, 'processing_fee=1.20'],
    ['settle --id s --currency EUR --lines', 2, '--lines needs --account'],
    ['refund pay-1 --id r --amount 101', 1, '--amount: 101.00 is more than'],
    ['settle --id s --currency EUR --through soon', 1, '--through: '],
    ['event nope', 1, 'There is no event'],
  ])
    expect(await run(line), line).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(cause) });
});
