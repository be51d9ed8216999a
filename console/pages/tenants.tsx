import { Card } from '../components/blocks.tsx';
import { ActionButton, LinkButton } from '../components/buttons.tsx';
import { secretScreen } from '../components/secret.tsx';
import { PagedTable, pageQuery } from '../components/table.tsx';
import { Aside, Badge } from '../components/values.tsx';
import { choice, decimal, flag, text } from '../forms/controls.tsx';
import { editor } from '../forms/editor.tsx';
import { href, hrefOf, ROOT } from '../http/href.ts';
import { action, view } from '../http/page.tsx';

const FOR_OWNER = { roles: ['owner'], needsNoTenant: true } as const;

export const TENANT_FIELDS = [
  text('name', 'Name', { wide: true }),
  text('timeZone', 'Time zone', {
    initial: 'UTC',
    suggestions: Intl.supportedValuesOf('timeZone'),
    hint: 'Periods are cut in it.',
  }),
  choice('rounding', 'Rounding', [
    ['half_up', 'Half away from zero'],
    ['half_even', 'Half to even'],
  ]),
  decimal('graceHours', 'Grace hours', { initial: '1', hint: 'How long a period waits for late events.' }),
  flag('autoClose', 'Bill periods and close months by themselves', true),
  flag('requireProviderCost', 'Refuse payments without a terminal'),
  flag('strict', 'Refuse doubtful events', false, {
    hint: 'A payment with no fee, or with fees above its amount; a date more than a day ahead, or before the original’s; an account that is not registered. When this is off they are recorded, all but the last with a warning and an alert.',
  }),
];

export const tenantPages = [
  view(
    '/tenants',
    async (visit) => {
      const page = await visit.apiAcrossTenants.get('/v1/tenants', { query: pageQuery(visit) });
      return {
        title: 'Tenants',
        about: 'Pick the one to work in.',
        actions: (
          <LinkButton to={href('/tenants/new')} kind="primary">
            New tenant
          </LinkButton>
        ),
        body: (
          <Card>
            <PagedTable
              label="Tenants"
              page={page}
              empty="No tenants yet. A tenant is one company, with its own prices, accounts and keys."
              columns={[
                ['Tenant', (tenant) => [tenant.name, <Aside>{tenant.id}</Aside>]],
                ['Mode', (tenant) => <Badge status={tenant.mode} />],
                ['Time zone', (tenant) => tenant.timeZone],
                [
                  'Actions',
                  (tenant) => (
                    <ActionButton to={hrefOf('/tenants', tenant.id, 'open')} kind="small">
                      Open
                    </ActionButton>
                  ),
                  'actions',
                ],
              ]}
            />
          </Card>
        ),
      };
    },
    FOR_OWNER,
  ),

  editor(
    '/tenants/new',
    ({ apiAcrossTenants }) => ({
      title: 'New tenant',
      trail: [['Tenants', href('/tenants')]],
      fields: [choice('mode', 'Mode', ['live', 'test']), ...TENANT_FIELDS],
      verb: 'Create tenant',
      async save(body) {
        const { id, name, apiKey } = await apiAcrossTenants.post('/v1/tenants', { body });
        const open = (
          <ActionButton to={hrefOf('/tenants', id, 'open')} kind="primary">
            Open the tenant
          </ActionButton>
        );
        return secretScreen(
          { title: `Operator key of ${name}`, trail: [['Tenants', href('/tenants')]], actions: open },
          apiKey,
        );
      },
    }),
    FOR_OWNER,
  ),

  action(
    '/tenants/:id/open',
    async ({ apiAcrossTenants, params, pickTenant }) => {
      await pickTenant((await apiAcrossTenants.get('/v1/tenants/{id}', { params })).id);
      return { to: ROOT };
    },
    FOR_OWNER,
  ),
];
