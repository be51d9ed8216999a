import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import { readBillingTerms } from '../../../domain/prices/billing-packages/package.ts';
import type { UsagePlan } from '../../../domain/prices/billing-packages/usage-charge.ts';
import { planOf } from '../../../domain/prices/billing-packages/usage-charge.ts';
import type { Item, UsageItem } from '../../../domain/prices/pricings/item.ts';
import { packageOf, recurrentTermsOf, ruleOf } from '../../../domain/prices/pricings/item.ts';
import type { PricingView } from '../../../domain/prices/pricings/pricing.ts';
import { Card, Empty, Facts } from '../../components/blocks.tsx';
import { EnabledBadge } from '../../components/switch.tsx';
import { Table } from '../../components/table.tsx';
import { Amount, Reference, Tags } from '../../components/values.tsx';
import { filterTexts, words } from '../../components/words.ts';
import { useVisit } from '../../http/visit.ts';
import { planFacts, TiersTable } from '../billing-packages/plan.tsx';
import { TermsAmount } from '../recurrent/columns.tsx';
import { RulesTable } from '../schedules/rules.tsx';

/** An item as its instrument reads it: a pricing keeps amounts as they were sent, which may be in minor units. */
export function readItem(item: Item, { accountId, validFrom }: PricingView, { assets }: Tenant) {
  if (item.type === 'unit') return { type: item.type, ...ruleOf(item, assets) };
  if (item.type === 'recurring') return { type: item.type, ...recurrentTermsOf(item, assets) };
  const terms = readBillingTerms(packageOf(item, accountId, { effectiveFrom: validFrom, effectiveTo: null }), assets);
  const { tiers, minimumCharge, maximumCharge } = planOf(terms);
  return { ...item, tiers, minimumCharge, maximumCharge };
}

function UsageItemCard({ item }: { item: UsageItem & UsagePlan }) {
  const usage =
    item.type === 'aggregated' ? (
      <Tags texts={filterTexts(item.filter)} otherwise="Every event" />
    ) : (
      <Reference list="/collectors" id={item.collectorId}>
        From a collector
      </Reference>
    );
  return (
    <Card
      title={item.name}
      about={`${words(item.type)}, billed ${item.interval}`}
      actions={!item.enable && <EnabledBadge enable={false} />}
    >
      <Facts
        of={[
          ['Usage', usage],
          ['Measured by', item.type === 'aggregated' && words(item.measure)],
          ...planFacts(item, item.currency),
        ]}
      />
      <TiersTable tiers={item.tiers} currency={item.currency} />
    </Card>
  );
}

export function PricingItems({ pricing }: { pricing: PricingView }) {
  const { tenant } = useVisit();
  const items = pricing.items.map((item) => readItem(item, pricing, tenant));
  const units = items.filter((item) => item.type === 'unit');
  const recurring = items.filter((item) => item.type === 'recurring');
  if (items.length === 0)
    return (
      <Card>
        <Empty>It has no items, and charges nothing.</Empty>
      </Card>
    );
  return (
    <>
      {units.length > 0 && (
        <Card title="For each event">
          <RulesTable rules={units} />
        </Card>
      )}
      {recurring.length > 0 && (
        <Card title="Each period">
          <Table
            label="Recurring items"
            rows={recurring}
            columns={[
              ['Item', ({ name }) => name],
              ['Cost', ({ cost, currency }) => <Amount value={cost} currency={currency} />, 'number'],
              ['Amount', (item) => <TermsAmount terms={item} />, 'number'],
            ]}
          />
        </Card>
      )}
      {items.map((item) => (item.type === 'aggregated' || item.type === 'cumulative') && <UsageItemCard item={item} />)}
    </>
  );
}
