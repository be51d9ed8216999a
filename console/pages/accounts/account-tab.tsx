import type { AccountView } from '../../../domain/parties/accounts/account.ts';
import { Callout, Card, Facts, Tabs } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import type { Screen } from '../../components/layout.tsx';
import { AccountLink, Badge, Time } from '../../components/values.tsx';
import { words } from '../../components/words.ts';
import { ifFound } from '../../http/api-client.ts';
import { href, hrefOf } from '../../http/href.ts';
import type { Page } from '../../http/page.tsx';
import { view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { ACCOUNTS } from '../crumbs.ts';

const TABS = [
  ['Rates'],
  ['Fees', 'fees'],
  ['Recurrent fees', 'recurrent'],
  ['Billing setup', 'billing'],
  ['Settlements', 'settlements'],
] as const;

function AccountFacts({ account }: { account: AccountView }) {
  const changes = account.history.slice(1).map(({ status, effectiveFrom }) => (
    <div>
      {words(status)} from <Time at={effectiveFrom} />
    </div>
  ));
  return (
    <Card>
      <Facts
        of={[
          ['Id', account.id],
          ['Kind', words(account.kind)],
          ['Opened', <Time at={account.effectiveFrom} />],
          ['Segment', account.segmentId],
          ['Portfolio', account.portfolioId],
          ['Ledger', account.ledgerId],
          ['Merchant', account.merchantId && <AccountLink id={account.merchantId} />],
          ['Terminal', account.terminalId && <AccountLink id={account.terminalId} />],
          ['Changes', changes.length > 0 && changes],
        ]}
      />
    </Card>
  );
}

/** One tab of an account's page. Events may name accounts that were never registered, so those have a page too. */
export function accountTab(
  tab: string,
  load: (visit: Visit, account: AccountView | undefined) => Promise<Pick<Screen, 'actions' | 'body'>>,
): Page {
  return view(`/accounts/:id${tab}`, async (visit) => {
    const { id } = visit.params;
    const account = await ifFound(visit.api.get('/v1/accounts/{id}', { params: { id } }));
    const { actions, body } = await load(visit, account);
    return {
      title: account?.name ?? id,
      trail: [ACCOUNTS],
      badge: account && <Badge status={account.status} />,
      actions: [
        account && <LinkButton to={hrefOf('/accounts', id, 'edit')}>Edit or change status</LinkButton>,
        actions,
      ],
      body: (
        <>
          {account ? (
            <AccountFacts account={account} />
          ) : (
            <Callout tone="plain">
              This account is not registered. <a href={href('/new-account', { id })}>Register it</a> to give it a name
              and a status.
            </Callout>
          )}
          <Tabs tabs={TABS.map(([label, verb]) => [label, hrefOf('/accounts', id, verb)])} />
          {body}
        </>
      ),
    };
  });
}
