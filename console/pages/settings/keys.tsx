import type { ApiKey } from '../../../domain/parties/tenants/api-key.ts';
import { Card } from '../../components/blocks.tsx';
import { ActionButton, LinkButton } from '../../components/buttons.tsx';
import type { Crumb } from '../../components/layout.tsx';
import { secretScreen } from '../../components/secret.tsx';
import { PagedTable, pageQuery } from '../../components/table.tsx';
import { AccountLink, Aside, Badge, Time } from '../../components/values.tsx';
import { words } from '../../components/words.ts';
import { text } from '../../forms/controls.tsx';
import { editor } from '../../forms/editor.tsx';
import { variants } from '../../forms/groups.tsx';
import { href, hrefOf } from '../../http/href.ts';
import { action, view } from '../../http/page.tsx';
import { useVisit } from '../../http/visit.ts';
import { SETTINGS } from '../crumbs.ts';
import { SettingsTabs } from './tabs.tsx';

const KEYS: Crumb = ['API keys', href('/settings/keys')];

function KeyAction({ apiKey: { id, revokedAt } }: { apiKey: ApiKey }) {
  if (revokedAt) return null;
  const own = useVisit().caller.keyId === id ? ' You are signed in with it, and will be signed out.' : '';
  return (
    <ActionButton
      to={hrefOf('/settings/keys', id, 'revoke')}
      kind="small"
      confirm={`Revoke this key? It stops working at once, for good.${own}`}
    >
      Revoke
    </ActionButton>
  );
}

export const keyPages = [
  view('/settings/keys', async (visit) => ({
    title: 'Settings',
    actions: (
      <LinkButton to={href('/settings/keys/new')} kind="primary">
        New key
      </LinkButton>
    ),
    body: [
      <SettingsTabs />,
      <Card>
        <PagedTable
          label="API keys"
          page={await visit.api.get('/v1/api-keys', { query: pageQuery(visit) })}
          empty="No keys yet. A key opens both the API and this console."
          columns={[
            ['Key', (key) => [key.name ?? 'Unnamed', <Aside>Ends in {key.lastCharacters}</Aside>]],
            ['Role', ({ role }) => words(role)],
            ['Account', ({ accountId }) => <AccountLink id={accountId} />],
            ['Created', ({ createdAt }) => <Time at={createdAt} />],
            ['Status', ({ revokedAt }) => <Badge status={revokedAt ? 'revoked' : 'active'} />],
            ['Actions', (key) => <KeyAction apiKey={key} />, 'actions'],
          ]}
        />
      </Card>,
    ],
  })),

  editor('/settings/keys/new', ({ api }) => ({
    title: 'New API key',
    trail: [SETTINGS, KEYS],
    about:
      'An operator runs the whole tenant. A merchant reads its own fees and rates, and a partner its own commissions.',
    fields: [
      text('name', 'Name'),
      variants('role', 'Role', [
        ['operator', []],
        ['merchant', [text('accountId', 'Account')]],
        ['partner', [text('accountId', 'Account')]],
      ]),
    ],
    verb: 'Create key',
    async save(body) {
      const { key } = await api.post('/v1/api-keys', { body });
      return secretScreen(
        { title: 'The new key', trail: [SETTINGS, KEYS], actions: <LinkButton to={KEYS[1]}>Done</LinkButton> },
        key,
      );
    },
  })),

  action('/settings/keys/:id/revoke', async ({ api, params }) => {
    await api.delete('/v1/api-keys/{id}', { params });
    return { notice: 'The key is revoked.' };
  }),
];
