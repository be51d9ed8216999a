import type { Explanation } from '../../../domain/events/fees/explanation.ts';
import type { FeeView } from '../../../domain/events/fees/fee-view.ts';
import type { Priced } from '../../../domain/events/priced.ts';
import { BASE_LAYER } from '../../../domain/prices/schedules/assignment.ts';
import type { Rule } from '../../../domain/prices/schedules/rule.ts';
import { Callout, Card, Facts } from '../../components/blocks.tsx';
import { Steps, Table } from '../../components/table.tsx';
import { Amount, Aside, Reference } from '../../components/values.tsx';
import { priceText, words } from '../../components/words.ts';
import { RuleConditions } from '../schedules/rules.tsx';

/** The explanation's fields differ by instrument, and the API's document leaves them open. */
interface Source {
  readonly scheduleId?: string;
  readonly scheduleName?: string;
  readonly level?: string;
  readonly layer?: string;
  readonly ruleIndex?: number;
  readonly rule?: Rule;
  readonly feePackageId?: string;
  readonly feeGroupLabel?: string;
  readonly billingPackageId?: string;
  readonly recurrentAssignmentId?: string;
  readonly version?: number;
  readonly feeId?: string;
}

function SourceOfFee({ explanation }: { explanation: Explanation }) {
  const source = explanation as Source;
  const { scheduleId, rule, ruleIndex = 0, version } = source;
  const inVersion = version && `, version ${version}`;
  return (
    <Facts
      of={[
        [
          'Schedule',
          scheduleId && (
            <Reference list="/schedules" id={scheduleId}>
              {source.scheduleName}
            </Reference>
          ),
        ],
        [
          'Assigned at',
          source.level && `${words(source.level)} level${source.layer === BASE_LAYER ? '' : `, layer ${source.layer}`}`,
        ],
        [
          'Rule that won',
          scheduleId && rule && [`Rule ${ruleIndex + 1}`, <Aside>{priceText(rule.price, rule.feeCurrency)}</Aside>],
        ],
        ['Its conditions', scheduleId && rule && <RuleConditions rule={rule} />],
        [
          'Fee package',
          source.feePackageId && [
            <Reference list="/fee-packages" id={source.feePackageId}>
              {source.feeGroupLabel}
            </Reference>,
            inVersion,
          ],
        ],
        [
          'Billing package',
          source.billingPackageId && [
            <Reference list="/billing-packages" id={source.billingPackageId}>
              Open
            </Reference>,
            inVersion,
          ],
        ],
        [
          'Recurrent fee',
          source.recurrentAssignmentId && (
            <Reference list="/recurrent" id={source.recurrentAssignmentId}>
              Open
            </Reference>
          ),
        ],
        [
          'Takes back',
          source.feeId && (
            <Reference list="/fees" id={source.feeId}>
              The original fee
            </Reference>
          ),
        ],
        ['Priced by', explanation.instrument === 'override' && 'The caller'],
      ]}
    />
  );
}

export function ExplanationCard({ fee, title }: { fee: FeeView; title: string }) {
  if (!fee.explanation) return null;
  return (
    <Card title={title}>
      <SourceOfFee explanation={fee.explanation} />
      <Steps steps={fee.explanation.steps} currency={fee.currency} />
    </Card>
  );
}

type Breakdown = NonNullable<Priced['breakdown']>;

function splitSteps(breakdown: Breakdown, merchantFee: string) {
  return [
    { description: 'Provider', amount: breakdown.providerFee },
    { description: 'Platform', amount: breakdown.platformFee },
    { description: 'Partner', amount: breakdown.partnerCommission },
    { description: 'Tenant’s margin', amount: breakdown.tenantFee },
    { description: 'Merchant fee', amount: merchantFee },
  ];
}

const SPLIT_TITLE = 'Who gets the fee';

export function Split({
  breakdown,
  merchantFee,
  currency,
}: {
  breakdown: Breakdown;
  merchantFee: string;
  currency: string;
}) {
  return (
    <Card title={SPLIT_TITLE}>
      <Steps steps={splitSteps(breakdown, merchantFee)} currency={currency} />
    </Card>
  );
}

/** Only `net` fees are split. Where returns or a void have changed them, both figures are shown. */
export function SplitCard({ priced }: { priced: Priced }) {
  const { breakdown, merchantFee, current, shares = [], fees } = priced;
  const currency = [...fees, ...shares].find((fee) => fee.settlement === 'net')?.currency;
  if (!breakdown || merchantFee === null || !currency) return null;
  const now = splitSteps(current.breakdown ?? breakdown, current.merchantFee ?? merchantFee);
  const parts = splitSteps(breakdown, merchantFee).map((step, index) => ({ ...step, now: now[index]?.amount }));
  if (parts.every((part) => part.now === part.amount))
    return <Split breakdown={breakdown} merchantFee={merchantFee} currency={currency} />;
  const amount = (value: string | null | undefined) => <Amount value={value} currency={currency} />;
  return (
    <Card title={SPLIT_TITLE}>
      <Table
        label={SPLIT_TITLE}
        rows={parts.slice(0, -1)}
        columns={[
          ['Share', (part) => part.description],
          ['As recorded', (part) => amount(part.amount), 'number'],
          ['Now', (part) => amount(part.now), 'number'],
        ]}
        total={['Merchant fee', amount(merchantFee), amount(current.merchantFee)]}
      />
    </Card>
  );
}

export function Warnings({ priced: { warnings = [] } }: { priced: Priced }) {
  return (
    <>
      {warnings.map(({ detail }) => (
        <Callout tone="warn">{detail}</Callout>
      ))}
    </>
  );
}
