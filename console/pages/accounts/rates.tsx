import type { Child } from 'hono/jsx';
import { indexBy } from '../../../domain/kernel/collections.ts';
import { present } from '../../../domain/kernel/errors.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import type { AccountRate } from '../../../domain/prices/schedules/account-rates.ts';
import { LEVELS } from '../../../domain/prices/schedules/assignment.ts';
import { FEE_TYPES } from '../../../domain/prices/schedules/fee-configuration.ts';
import { Card, Empty, Timeline } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import { PagedTable, Pager, pageQuery } from '../../components/table.tsx';
import { Badge, Reference, Span } from '../../components/values.tsx';
import { priceText, words } from '../../components/words.ts';
import { currency, endsAt, price, startsAt } from '../../forms/common.ts';
import { choice } from '../../forms/controls.tsx';
import { editor } from '../../forms/editor.tsx';
import { section } from '../../forms/groups.tsx';
import type { ApiClient } from '../../http/api-client.ts';
import { ifFound } from '../../http/api-client.ts';
import { href, hrefOf } from '../../http/href.ts';
import { view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { ACCOUNTS, trailTo } from '../crumbs.ts';
import { FEE_COLUMNS } from '../events/fee-columns.tsx';
import { PERIOD_FILTER } from '../events/fees.tsx';
import { AssignmentActions } from '../schedules/assignments.tsx';
import { RateCards, scopeTexts } from '../schedules/rules.tsx';
import { accountTab } from './account-tab.tsx';

const HISTORY_SHOWN = 50;

async function historyOf(visit: Visit, whose: { targetId: string } | { partnerId: string }): Promise<Child> {
  const { api } = visit;
  const page = await api.get('/v1/assignments', {
    query: { ...pageQuery(visit), limit: HISTORY_SHOWN, order: 'desc', ...whose },
  });
  const ids = [...new Set(page.items.map((assignment) => assignment.scheduleId))];
  const schedules = indexBy(
    await Promise.all(ids.map((id) => api.get('/v1/fee-schedules/{id}', { params: { id } }))),
    ({ id }) => id,
  );
  const moments = page.items.map((assignment) => {
    const { scheduleId, feeType, level, status } = assignment;
    const {
      name,
      rules: [rule],
    } = present(schedules.get(scheduleId), 'schedule');
    return {
      title: [
        <Reference list="/schedules" id={scheduleId}>
          {feeType && rule ? `${words(feeType)}: ${priceText(rule.price, rule.feeCurrency)}` : name}
        </Reference>,
        ' ',
        <Badge status={status} />,
      ],
      when: [
        [`${words(level)} level`, ...(feeType ? [] : scopeTexts(assignment)), ''].join(' · '),
        <Span from={assignment.effectiveFrom} to={assignment.effectiveTo} />,
      ],
      isCurrent: status === 'in_force',
      actions: <AssignmentActions assignment={assignment} />,
    };
  });
  return (
    <Card title="History of its own prices">
      {moments.length > 0 ? (
        <Timeline moments={moments} />
      ) : (
        <Empty>It has never had prices of its own. Assign a schedule, or set a single rate.</Empty>
      )}
      <Pager nextCursor={page.nextCursor} />
    </Card>
  );
}

async function ratesInForce(api: ApiClient, id: string): Promise<AccountRate[]> {
  return (
    (await ifFound(api.get('/v1/accounts/{id}/rates', { params: { id }, query: { limit: LIMITS.pageItems } })))
      ?.items ?? []
  );
}

export const ratePages = [
  accountTab('', async (visit, account) => {
    const { id } = visit.params;
    const paysFees = !account || LEVELS.merchant.targets?.includes(account.kind);
    const level = account?.kind === 'channel' || account?.kind === 'terminal' ? account.kind : 'merchant';
    const whose = account?.kind === 'partner' ? { partnerId: id } : { targetId: id };
    const [rates, history] = await Promise.all([
      paysFees ? ratesInForce(visit.api, id) : undefined,
      historyOf(visit, whose),
    ]);
    const assignTo = { level: account?.kind === 'partner' ? 'partner' : level, ...whose };
    return {
      actions: [
        paysFees && <LinkButton to={href('/calculator/margin', { accountId: id })}>Check margin</LinkButton>,
        paysFees && <LinkButton to={hrefOf('/accounts', id, 'configure')}>Set a rate</LinkButton>,
        <LinkButton to={href('/assignments/new', assignTo)} kind="primary">
          Assign a schedule
        </LinkButton>,
      ],
      body: [
        rates && (
          <RateCards rates={rates} empty="No rate is in force. Assign a schedule to it, or one to the whole tenant." />
        ),
        history,
      ],
    };
  }),

  accountTab('/fees', async (visit) => {
    const page = await visit.api.get('/v1/fees', {
      query: { ...pageQuery(visit, 'period'), accountId: visit.params.id, order: 'desc' },
    });
    const { name, date, cause, settlement, amount } = FEE_COLUMNS;
    return {
      body: [
        <FilterBar filters={[PERIOD_FILTER]} />,
        <Card>
          <PagedTable
            label="Fees"
            page={page}
            columns={[name, date, cause, settlement, amount]}
            empty="It has not been charged a fee yet."
          />
        </Card>,
      ],
    };
  }),

  editor('/accounts/:id/configure', ({ api, params: { id } }) => ({
    title: 'Set a rate',
    trail: trailTo(ACCOUNTS, id, id),
    about:
      'A fee configuration is one rate for one payment method or card brand. It replaces the one of the same type and currency. To schedule it, start it later.',
    fields: [
      choice('feeType', 'Fee type', [...FEE_TYPES.keys()], { wide: true }),
      currency(),
      price('price', 'Price'),
      section('When', [startsAt(), endsAt()]),
    ],
    verb: 'Set rate',
    confirm: 'Set this rate? Fees that it prices are never repriced.',
    async save({ feeType, ...body }) {
      await api.post('/v1/accounts/{id}/fee-configurations/{feeType}', {
        params: { id, feeType: String(feeType) },
        body,
      });
      return { to: hrefOf('/accounts', id), notice: 'The rate is set.' };
    },
  })),

  view(
    '/rates',
    async ({ api, caller }) => ({
      title: 'Rates',
      about: 'What you pay now. The first that fits a payment applies.',
      body: (
        <RateCards
          rates={await ratesInForce(api, present(caller.accountId, 'account of a merchant key'))}
          empty="No rate is in force for you."
        />
      ),
    }),
    { roles: ['merchant'] },
  ),
];
