import type { Child } from 'hono/jsx';
import type { Tier } from '../../../domain/kernel/tiers.ts';
import type { UsagePlan } from '../../../domain/prices/billing-packages/usage-charge.ts';
import type { Column } from '../../components/table.tsx';
import { Table } from '../../components/table.tsx';
import { Amount, Aside } from '../../components/values.tsx';
import { grouped, words } from '../../components/words.ts';

export function TiersTable({ tiers, currency }: { tiers: readonly Tier[]; currency: string }) {
  const money = (heading: string, field: 'unitPrice' | 'flatFee' | 'unitCost'): Column<Tier> | false =>
    tiers.some((tier) => tier[field]) && [
      heading,
      (tier) => <Amount value={tier[field]} currency={currency} />,
      'number',
    ];
  const rangeOf = (tier: Tier) => {
    const before = tiers[tiers.indexOf(tier) - 1]?.maxQuantity;
    if (tier.maxQuantity) return `${before ? `Over ${grouped(before)}, up` : 'Up'} to ${grouped(tier.maxQuantity)}`;
    return before ? `Over ${grouped(before)}` : 'All usage';
  };
  return (
    <Table
      label="Tiers"
      rows={tiers}
      columns={[
        [
          'Billable usage',
          (tier) => [rangeOf(tier), <Aside>{tier.blockSize && `In blocks of ${grouped(tier.blockSize)}`}</Aside>],
        ],
        money('Unit price', 'unitPrice'),
        money('Flat fee', 'flatFee'),
        money('Unit cost', 'unitCost'),
      ]}
    />
  );
}

export function planFacts(plan: UsagePlan, currency: string): [string, Child][] {
  const discounts = (plan.discountTiers ?? []).map((tier) => (
    <div>
      {tier.discountPercentage}% from {grouped(tier.minQuantity)}
    </div>
  ));
  return [
    ['Pricing model', words(plan.pricingModel)],
    ['Free quota', plan.freeQuota && grouped(plan.freeQuota)],
    ['Discounts', discounts.length > 0 && discounts],
    ['Minimum', plan.minimumCharge && <Amount value={plan.minimumCharge} currency={currency} />],
    ['Maximum', plan.maximumCharge && <Amount value={plan.maximumCharge} currency={currency} />],
  ];
}
