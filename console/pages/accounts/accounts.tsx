import { accountSchema } from '../../../domain/parties/accounts/account.ts';
import { Card } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import type { Screen } from '../../components/layout.tsx';
import { PagedTable, pageQuery } from '../../components/table.tsx';
import { AccountLink, Badge, Time } from '../../components/values.tsx';
import { words } from '../../components/words.ts';
import { startsAt } from '../../forms/common.ts';
import { choice, text } from '../../forms/controls.tsx';
import { asEdit, editor } from '../../forms/editor.tsx';
import type { Values } from '../../forms/field.ts';
import { variants } from '../../forms/groups.tsx';
import { href, hrefOf } from '../../http/href.ts';
import { view } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { ACCOUNTS, trailTo } from '../crumbs.ts';

const { kind: KINDS, status: STATUSES } = accountSchema.shape;

const GROUPS = [text('segmentId', 'Segment'), text('portfolioId', 'Portfolio')];

async function accountList(visit: Visit): Promise<Screen> {
  const page = await visit.api.get('/v1/accounts', { query: pageQuery(visit, 'search', 'kind', 'status') });
  return {
    title: 'Accounts',
    actions: (
      <LinkButton to={href('/new-account')} kind="primary">
        New account
      </LinkButton>
    ),
    body: (
      <>
        <FilterBar
          verb="Search"
          filters={[
            { name: 'search', label: 'Id or name' },
            { name: 'kind', label: 'Kind', choices: KINDS.options },
            { name: 'status', label: 'Status', choices: STATUSES.options },
          ]}
        />
        <Card>
          <PagedTable
            label="Accounts"
            page={page}
            empty="No accounts yet. Add your first merchant or client, or import a file of them."
            columns={[
              ['Account', ({ id }) => <AccountLink id={id} />],
              ['Name', ({ name }) => name],
              ['Kind', ({ kind }) => words(kind)],
              ['Segment', ({ segmentId }) => segmentId],
              ['Status', ({ status }) => <Badge status={status} />],
              ['Opened', ({ effectiveFrom }) => <Time at={effectiveFrom} />, 'number'],
            ]}
          />
        </Card>
      </>
    ),
  };
}

export const accountPages = [
  view('/accounts', accountList),

  // Not under /accounts, where "new" may be an account's id.
  editor('/new-account', ({ api, query }) => ({
    title: 'New account',
    trail: [ACCOUNTS],
    fields: [
      text('id', 'Id', { hint: 'As your events name it.' }),
      text('name', 'Name', { wide: true }),
      choice('status', 'Status', STATUSES.options),
      variants(
        'kind',
        'Kind',
        KINDS.options.map((kind) => [
          kind,
          kind === 'channel' ? [text('merchantId', 'Merchant'), text('terminalId', 'Terminal')] : [],
        ]),
      ),
      ...GROUPS,
      text('ledgerId', 'Ledger'),
      startsAt(),
    ],
    values: query,
    verb: 'Create account',
    save: async (body) => ({
      to: hrefOf('/accounts', (await api.post('/v1/accounts', { body })).id),
      notice: 'The account is registered.',
    }),
  })),

  editor('/accounts/:id/edit', async ({ api, params }) => {
    const { id, name, status, segmentId, portfolioId } = await api.get('/v1/accounts/{id}', { params });
    const stored: Values = { name, status, segmentId, portfolioId };
    return {
      title: 'Edit the account',
      trail: trailTo(ACCOUNTS, id, name ?? id),
      about: 'Status, segment and portfolio have a history, so that past periods are billed as they were.',
      fields: [
        text('name', 'Name', { wide: true }),
        choice('status', 'Status', STATUSES.options),
        ...GROUPS,
        startsAt(),
      ],
      values: stored,
      verb: 'Save',
      async save(values) {
        // A field that is sent is dated anew, so those that did not change are left out.
        const changed = Object.entries(asEdit(values, stored)).filter(([field, value]) => value !== stored[field]);
        await api.patch('/v1/accounts/{id}', { params, body: Object.fromEntries(changed) });
        return { to: hrefOf('/accounts', id), notice: 'The account is saved.' };
      },
    };
  }),
];
