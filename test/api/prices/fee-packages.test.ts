import { describe, expect, test } from 'vitest';
import { newTenant, pointers } from '../../support/client.ts';
import { DEDUCTED, fee, feePackage, flatFee, transfer } from '../events/transfers-support.ts';

const PATH = '/v1/fee-packages';
const range = (minimumAmount, maximumAmount) => ({ minimumAmount, maximumAmount });

async function offering(...packages) {
  const t = await newTenant();
  const ids = [];
  for (const each of packages) ids.push((await t.post(PATH, each)).id);
  const preview = (more) => t.post('/v1/transfers/preview', transfer(more));
  return { ...t, ids, preview, feeOn: async (more) => (await preview(more)).fees[0]?.amount };
}

describe('selection', () => {
  test('takes both bounds of a range in, and nothing outside it', async () => {
    const t = await offering(flatFee('2.50', range('10', '1000')));
    const fees = await Promise.all(['9.99', '10.00', '1000.00', '1000.01'].map((value) => t.feeOn({ value })));
    expect(fees).toEqual([undefined, '2.50', '2.50', undefined]);
  });

  test('checks the range before the waivers: 301 is outside 0 to 300', async () => {
    const t = await offering(flatFee('1', { ...range('0', '300'), waivedAccounts: ['@payer'] }));
    const outside = await t.preview({ value: '301.00' });
    expect([outside.packageId, outside.fees, outside.exemption]).toEqual([null, [], undefined]);
    expect(await t.preview({ value: '300.00' })).toMatchObject({
      packageId: t.ids[0],
      exemption: { reason: 'all_sources_waived' },
    });
  });

  test('among 2%, 1.5% and 1% bands gives a shared endpoint to the band that starts there', async () => {
    const t = await offering(
      flatFee('1%', range('1000')),
      flatFee('2%', range('0', '100')),
      flatFee('1.5%', range('100', '1000')),
    );
    const fees = await Promise.all(['99.00', '100.00', '998.00', '1000.00'].map((value) => t.feeOn({ value })));
    expect(fees).toEqual(['1.98', '1.50', '14.97', '10.00']);
  });

  test('takes the package with most matching constraints', async () => {
    const t = await offering(
      flatFee('1'),
      flatFee('2', { ledgerId: 'main' }),
      flatFee('3', { ledgerId: 'main', transactionRoute: 'pix' }),
      flatFee('4', { ledgerId: 'main', transactionRoute: 'pix', segmentId: 'pj', assetCode: 'brl' }),
    );
    const all = { ledgerId: 'main', route: 'pix', segmentId: 'pj' };
    const transfers = [{ ...all, ledgerId: 'other' }, { ...all, route: 'ted' }, { ...all, asset: 'USD' }, all];
    expect(await Promise.all(transfers.map(t.feeOn))).toEqual(['1.00', '2.00', '3.00', '4.00']);
  });

  test('refuses a tie, and names both packages', async () => {
    const t = await offering(flatFee('1', { ledgerId: 'main' }), flatFee('2', { transactionRoute: 'pix' }));
    const problem = await t.refuses(
      'POST',
      '/v1/transfers',
      transfer({ ledgerId: 'main', route: 'pix' }),
      422,
      'ambiguous_package',
    );
    expect(problem.feePackageIds.sort()).toEqual(t.ids);
    expect(await t.list('/v1/events')).toEqual([]);
  });
});

describe('ranges of one scope', () => {
  test.each([range('199.99', '300'), range('0', '100.01'), range('150', '150'), range('100', '100'), range('0')])(
    'may not overlap: %j and 100 to 200',
    async (bounds) => {
      const t = await offering(flatFee('1', range('100', '200')));
      await t.refuses('POST', PATH, flatFee('2', bounds), 409, 'range_overlap');
    },
  );

  test('may overlap while one is disabled, which can be tried but not enabled', async () => {
    const t = await offering(flatFee('1'), flatFee('2', { enable: false }));
    const [current, next] = t.ids;
    expect([await t.feeOn(), await t.feeOn({ packageId: next })]).toEqual(['1.00', '2.00']);
    await t.refuses('PATCH', `${PATH}/${next}`, { enable: true }, 409, 'range_overlap');
    await t.patch(`${PATH}/${current}`, { enable: false });
    await t.patch(`${PATH}/${next}`, { enable: true });
    expect(await t.feeOn()).toBe('2.00');
    expect(await t.list(`${PATH}?enable=true`)).toMatchObject([{ id: next }]);
  });

  test('stay apart when they are created at once', async () => {
    const t = await newTenant();
    const answers = await Promise.all(['1', '2', '3', '4'].map((value) => t.send('POST', PATH, flatFee(value))));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
  });
});

const AFTER = { referenceAmount: 'afterFeesAmount' };
const mislabelled = { ...fee('1').calculationModel, applicationRule: 'percentual' };

test.each([
  [{ a: fee('1%', AFTER) }, {}, '/fees/a/referenceAmount'],
  [{ a: fee('1'), b: fee('1%', { ...AFTER, ...DEDUCTED }) }, {}, '/fees/b/referenceAmount'],
  [{ a: fee('1'), b: fee('2', { priority: 1 }) }, {}, '/fees/b/priority'],
  [{ a: fee('100.01%') }, {}, '/fees/a/calculationModel/calculations/0/value'],
  [{ a: fee(['1', '2']) }, {}, '/fees/a/calculationModel/calculations'],
  [{ a: fee('1', { calculationModel: mislabelled }) }, {}, '/fees/a/calculationModel/calculations'],
  [{}, {}, '/fees'],
  [{ a: fee('1') }, range('10', '9'), '/minimumAmount'],
  [{ a: fee('1') }, { assetCode: 'XYZ' }, '/assetCode'],
])('creating and editing refuse the same fault (%#)', async (fees, more, pointer) => {
  const t = await offering(flatFee('1', { enable: false }));
  const faulty = feePackage(fees, more);
  expect(pointers(await t.refuses('POST', PATH, faulty, 422, 'validation_failed'))).toEqual([pointer]);
  expect(pointers(await t.refuses('PATCH', `${PATH}/${t.ids[0]}`, faulty, 422, 'validation_failed'))).toEqual([
    pointer,
  ]);
});

test('an edit is a new version, and a fee still explains itself after its package is deleted', async () => {
  const t = await offering(flatFee('1', range('0', '100')));
  const path = `${PATH}/${t.ids[0]}`;
  await t.post('/v1/transfers', transfer());
  expect((await t.patch(path, { fees: flatFee('2').fees, maximumAmount: null })).version).toBe(2);
  expect(await t.feeOn({ value: '500.00' })).toBe('2.00');

  await t.delete(path);
  await t.refuses('GET', path, undefined, 404, 'not_found');
  expect([await t.feeOn(), await t.list(PATH)]).toEqual([undefined, []]);
  expect((await t.list(`${path}/versions`)).map(({ deleted }) => deleted)).toEqual([false, false, true]);
  expect(await t.list('/v1/fees')).toMatchObject([
    { amount: '1.00', explanation: { feePackageId: t.ids[0], version: 1 } },
  ]);
});
