import { counted } from '../../../domain/kernel/words.ts';
import type { AccountRate } from '../../../domain/prices/schedules/account-rates.ts';
import { BASE_LAYER } from '../../../domain/prices/schedules/assignment.ts';
import type { FreeTier, Rule } from '../../../domain/prices/schedules/rule.ts';
import { Card, Empty } from '../../components/blocks.tsx';
import { Table } from '../../components/table.tsx';
import { Aside, Badge, Span, Tags } from '../../components/values.tsx';
import { filterTexts, grouped, priceText, words } from '../../components/words.ts';

type ShownRule = AccountRate['rules'][number] & Partial<Rule>;

export function RuleConditions({ rule }: { rule: Pick<Rule, 'transactionType' | 'outcome' | 'currency' | 'filter'> }) {
  return (
    <Tags
      texts={[rule.transactionType, rule.outcome !== 'any' && rule.outcome, rule.currency, ...filterTexts(rule.filter)]}
      otherwise="Every event"
    />
  );
}

function freeTierText({ count, amount, per, actor }: FreeTier, currency: string): string {
  const allowance = amount === undefined ? counted(count ?? 0, 'event') : `${grouped(amount)} ${currency}`;
  return `${allowance} free for each ${actor}, ${per === 'lifetime' ? 'once' : per}`;
}

function RulePrice({ rule }: { rule: ShownRule }) {
  const { price, cost, freeTier, feeCurrency, direction } = rule;
  return (
    <>
      {priceText(price, feeCurrency)} {direction === 'cashback' && <Badge status="cashback" />}
      <Aside>{freeTier && freeTierText(freeTier, feeCurrency)}</Aside>
      <Aside>{cost && `Costs ${priceText(cost, feeCurrency)}`}</Aside>
    </>
  );
}

export function RulesTable({ rules }: { rules: readonly ShownRule[] }) {
  return (
    <Table
      label="Rules"
      rows={rules}
      empty="It has no rules, and charges nothing."
      columns={[
        ['Fee', (rule) => [rule.name, <Aside>{rule.description}</Aside>]],
        ['Applies to', (rule) => <RuleConditions rule={rule} />],
        ['Settlement', (rule) => words(rule.settlement)],
        ['Price', (rule) => <RulePrice rule={rule} />, 'number'],
      ]}
    />
  );
}

type Scoped = Pick<AccountRate, 'currency' | 'paymentMethod' | 'cardBrand' | 'filter' | 'layer'>;

export function scopeTexts({ currency, paymentMethod, cardBrand, filter, layer }: Scoped): string[] {
  return [currency, paymentMethod, cardBrand, ...filterTexts(filter), layer !== BASE_LAYER && `layer ${layer}`].filter(
    (text) => typeof text === 'string',
  );
}

export function RateCards({ rates, empty }: { rates: readonly AccountRate[]; empty: string }) {
  if (rates.length === 0)
    return (
      <Card>
        <Empty>{empty}</Empty>
      </Card>
    );
  const titleOf = ({ level, targetId, feeType }: AccountRate) =>
    level === 'channel'
      ? `Channel level: ${targetId}`
      : `${words(level)} level${feeType ? `: ${words(feeType).toLowerCase()}` : ''}`;
  return (
    <>
      {rates.map((rate) => (
        <Card
          title={titleOf(rate)}
          about={<Span from={rate.effectiveFrom} to={rate.effectiveTo} />}
          actions={<Tags texts={scopeTexts(rate)} otherwise="Every event" />}
        >
          <RulesTable rules={rate.rules} />
        </Card>
      ))}
    </>
  );
}
