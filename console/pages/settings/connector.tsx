import type { Collection } from '#api-types';
import { COLLECTION_STATUSES } from '../../../domain/events/fees/fee.ts';
import { Card } from '../../components/blocks.tsx';
import { ActionButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import { type Column, PagedTable, pageQuery } from '../../components/table.tsx';
import { Badge, Reference, Time } from '../../components/values.tsx';
import { secret, text } from '../../forms/controls.tsx';
import { editor } from '../../forms/editor.tsx';
import { ifFound } from '../../http/api-client.ts';
import { href } from '../../http/href.ts';
import { action } from '../../http/page.tsx';
import { SettingsTabs } from './tabs.tsx';
import { attemptText } from './webhooks.tsx';

const COLLECTION_COLUMNS: Column<Collection>[] = [
  ['Fee', ({ feeId }) => <Reference list="/fees" id={feeId} />],
  ['Status', ({ status }) => <Badge status={status} />],
  ['Last answer', ({ lastAttempt }) => lastAttempt && attemptText(lastAttempt)],
  ['Next attempt', ({ nextAttemptAt }) => <Time at={nextAttemptAt} />],
  ['Attempts', ({ tries }) => tries, 'number'],
];

const connectorFields = (hasSecret = false) => [
  text('url', 'URL', {
    wide: true,
    example: 'https://example.com/balances',
    hint: 'Each instant fee is sent here, to be taken from its balance.',
  }),
  secret('secret', 'Signing secret', {
    wide: true,
    hint: hasSecret ? 'One is set. Type it again, or saving removes it.' : 'Optional.',
  }),
];

export const connectorPages = [
  editor('/settings/connector', async (visit) => {
    const { api } = visit;
    const [connector, collections] = await Promise.all([
      ifFound(api.get('/v1/connector')),
      api.get('/v1/collections', { query: pageQuery(visit, 'status') }),
    ]);
    return {
      title: 'Settings',
      trail: [],
      actions: connector && (
        <ActionButton
          to={href('/settings/connector/remove')}
          kind="danger"
          confirm="Remove the connector? New instant fees are then posted, and never collected."
        >
          Remove connector
        </ActionButton>
      ),
      before: <SettingsTabs />,
      fields: connectorFields(connector?.hasSecret),
      values: connector,
      verb: 'Save connector',
      after: (
        <Card
          title="What was sent"
          actions={<FilterBar filters={[{ name: 'status', label: 'Status', choices: COLLECTION_STATUSES }]} />}
        >
          <PagedTable
            label="What was sent"
            page={collections}
            empty="Instant fees are listed here once there is a connector."
            columns={COLLECTION_COLUMNS}
          />
        </Card>
      ),
      async save(body) {
        await api.put('/v1/connector', { body });
        return { to: href('/settings/connector'), notice: 'The connector is set.' };
      },
    };
  }),

  action('/settings/connector/remove', async ({ api }) => {
    await api.delete('/v1/connector');
    return { notice: 'The connector is removed.' };
  }),
];
