import { DOUBT_CODES } from '../../domain/events/event.ts';
import { type Alert, MISSTATEMENT_CAUSES } from '../../domain/integrations/alert.ts';
import { Card } from '../components/blocks.tsx';
import { ActionButton } from '../components/buttons.tsx';
import { type Column, PagedTable, pageQuery } from '../components/table.tsx';
import { AccountLink, Aside, Time } from '../components/values.tsx';
import { grouped, words } from '../components/words.ts';
import { href, hrefOf, ROOT } from '../http/href.ts';
import { action, view } from '../http/page.tsx';

/** For the codes that do not read as a title. */
const TITLES: Partial<Record<Alert['code'], string>> = {
  unpriced_payment: 'Payments without a fee',
  fee_exceeds_amount: 'Fees larger than their payment',
  future_event: 'Events dated in the future',
  before_original: 'Events dated before their original',
  reversal_not_settled: 'Reversals left out of settlements',
  event_settled_wrongly: 'Events settled wrongly',
  chargeback_refunded: 'Chargebacks that were refunded',
  minimum_overcharged: 'Monthly minimum overcharged',
};

function subjectOf({ code, accountId }: Alert): string | undefined {
  if (DOUBT_CODES.some((each) => each === code)) return href('/events', { accountId, warning: code });
  if (accountId !== null && MISSTATEMENT_CAUSES.some((each) => each === code))
    return hrefOf('/accounts', accountId, 'settlements');
  return undefined;
}

function AlertTitle({ alert }: { alert: Alert }) {
  const [title, subject] = [TITLES[alert.code] ?? words(alert.code), subjectOf(alert)];
  return (
    <>
      {subject ? <a href={subject}>{title}</a> : title}
      <Aside>{alert.detail}</Aside>
    </>
  );
}

export const ALERT_COLUMNS: Column<Alert>[] = [
  ['Alert', (alert) => <AlertTitle alert={alert} />],
  ['Account', (alert) => <AccountLink id={alert.accountId} />],
  ['Last seen', (alert) => <Time at={alert.lastAt} />],
  ['Times', (alert) => grouped(alert.count), 'number'],
  [
    'Actions',
    (alert) => (
      <ActionButton to={hrefOf('/alerts', alert.id, 'resolve')} kind="small">
        Resolve
      </ActionButton>
    ),
    'actions',
  ],
];

export const NO_ALERTS = 'Nothing needs attention.';

export const alertPages = [
  view('/alerts', async (visit) => ({
    title: 'Alerts',
    trail: [['Overview', ROOT]],
    body: (
      <Card>
        <PagedTable
          label="Alerts"
          columns={ALERT_COLUMNS}
          page={await visit.api.get('/v1/alerts', { query: pageQuery(visit) })}
          empty={NO_ALERTS}
        />
      </Card>
    ),
  })),

  action('/alerts/:id/resolve', async ({ api, params }) => {
    await api.post('/v1/alerts/{id}/resolve', { params });
    return { notice: 'The alert is resolved.' };
  }),
];
