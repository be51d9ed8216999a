import type { z } from 'zod';
import type { ImportResult } from '../../domain/events/imports/import.ts';
import type { CollectorView, collectorReadingSchema } from '../../domain/integrations/collectors/collector.ts';
import { OWN_FIELDS } from '../../domain/kernel/filter.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { INTERVALS } from '../../domain/kernel/period.ts';
import { Card, Figures } from '../components/blocks.tsx';
import { LinkButton } from '../components/buttons.tsx';
import type { Column } from '../components/table.tsx';
import { PagedTable, pageQuery } from '../components/table.tsx';
import { AccountLink, Aside, Reference } from '../components/values.tsx';
import { grouped } from '../components/words.ts';
import { period } from '../forms/common.ts';
import type { Choice } from '../forms/controls.tsx';
import { choice, flag, secret, text, time } from '../forms/controls.tsx';
import { asEdit, editor } from '../forms/editor.tsx';
import type { Field } from '../forms/field.ts';
import { folded, pairs, section, variants } from '../forms/groups.tsx';
import type { ApiClient } from '../http/api-client.ts';
import { href, hrefOf } from '../http/href.ts';
import { view } from '../http/page.tsx';
import { COLLECTORS, trailTo } from './crumbs.ts';
import { ImportOutcome } from './imports/outcome.tsx';

const KIND_WORDS = { http_query: 'A number, asked over HTTP', file: 'A file of events' };

const MAPPED = OWN_FIELDS.filter((field) => !['type', 'accountId'].includes(field));

const QUERY_FIELDS = [text('field', 'Path of the number', { example: 'data.activeCards' })];

const FILE_FIELDS = [
  choice('interval', 'Fetched', INTERVALS),
  text('accountId', 'Account'),
  text('eventType', 'Type of its events'),
  section(
    'Columns',
    [pairs('mapping', 'column', text('name', 'Field', { suggestions: MAPPED }), text('value', 'Column'))],
    'The id needs a column. Those that are not listed become properties.',
  ),
  folded('More options', [
    choice('decimal', 'Decimal mark', [
      ['', 'As the file shows'],
      ['.', 'Point'],
      [',', 'Comma'],
    ]),
    pairs('translate', 'translation', text('name', 'Field'), text('value', 'Values', { example: 'live:successful' })),
    text('encoding', 'Encoding'),
    time('validFrom', 'Fetched by itself from'),
    flag('enable', 'Fetch it by itself at the start of each period', true),
  ]),
];

function fieldsWith(headersHint: string): Field[] {
  return [
    text('name', 'Name', { wide: true }),
    text('url', 'URL', { wide: true, example: 'https://example.com/usage' }),
    variants('kind', 'It fetches', [
      [['http_query', KIND_WORDS.http_query], QUERY_FIELDS],
      [['file', KIND_WORDS.file], FILE_FIELDS],
    ]),
    section('Headers', [pairs('headers', 'header', text('name', 'Header'), secret('value', 'Value'))], headersHint),
  ];
}

export async function queryCollectors(api: ApiClient): Promise<Choice[]> {
  const { items } = await api.get('/v1/collectors', { query: { kind: 'http_query', limit: LIMITS.pageItems } });
  return items.map(({ id, name }) => [id, name]);
}

export const COLLECTOR_COLUMNS: Column<CollectorView>[] = [
  [
    'Collector',
    ({ id, name }) => (
      <Reference list="/collectors" id={id}>
        {name}
      </Reference>
    ),
  ],
  ['Fetches', (collector) => [KIND_WORDS[collector.kind], <Aside>{collector.url}</Aside>]],
  ['Account', (collector) => (collector.kind === 'file' ? <AccountLink id={collector.accountId} /> : null)],
  [
    'Actions',
    ({ id }) => (
      <LinkButton to={hrefOf('/collectors', id, 'run')} kind="small">
        Run
      </LinkButton>
    ),
    'actions',
  ],
];

export type CollectorReading = z.output<typeof collectorReadingSchema>;

export function CollectorResult({ result }: { result: ImportResult | CollectorReading }) {
  if ('recorded' in result) return <ImportOutcome result={result} />;
  return (
    <Card>
      <Figures
        of={[
          ['The number', grouped(result.quantity)],
          ['Period', result.period],
          ['Account', result.accountId],
        ]}
      />
    </Card>
  );
}

export const collectorPages = [
  view('/collectors', async (visit) => ({
    title: 'Collectors',
    about: 'They fetch usage that lives in another system.',
    actions: (
      <LinkButton to={href('/collectors/new')} kind="primary">
        New collector
      </LinkButton>
    ),
    body: (
      <Card>
        <PagedTable
          label="Collectors"
          page={await visit.api.get('/v1/collectors', { query: pageQuery(visit) })}
          columns={COLLECTOR_COLUMNS}
          empty="No collectors yet. Add one to bill a number that another system keeps, such as its active cards."
        />
      </Card>
    ),
  })),

  editor('/collectors/new', ({ api }) => ({
    title: 'New collector',
    trail: [COLLECTORS],
    fields: fieldsWith('Sent with each request, and never shown again.'),
    verb: 'Save collector',
    save: async (body) => ({
      to: hrefOf('/collectors', (await api.post('/v1/collectors', { body })).id),
      notice: 'The collector is saved.',
    }),
  })),

  editor('/collectors/:id', async ({ api, params }) => {
    const {
      id,
      tenantId: _tenantId,
      createdAt: _createdAt,
      headerNames,
      ...terms
    } = await api.get('/v1/collectors/{id}', { params });
    return {
      title: terms.name,
      trail: [COLLECTORS],
      actions: <LinkButton to={hrefOf('/collectors', id, 'run')}>Run</LinkButton>,
      fields: fieldsWith(
        headerNames.length > 0
          ? `It sends ${headerNames.join(', ')}. Any that you add here replace all of those.`
          : 'Sent with each request, and never shown again.',
      ),
      values: terms,
      verb: 'Save collector',
      async save(values) {
        await api.patch('/v1/collectors/{id}', { params, body: asEdit(values, terms) });
        return { to: hrefOf('/collectors', id), notice: 'The collector is saved.' };
      },
    };
  }),

  editor('/collectors/:id/run', async ({ api, params }) => {
    const { id, name, kind } = await api.get('/v1/collectors/{id}', { params });
    return {
      title: 'Run the collector',
      trail: trailTo(COLLECTORS, id, name),
      about:
        kind === 'file'
          ? 'Fetches the period’s file, and records the rows that are new.'
          : 'Asks for the number and shows it. Nothing is billed.',
      fields: [period(), ...(kind === 'http_query' ? [text('accountId', 'Account')] : [])],
      verb: 'Run',
      confirm: kind === 'file' ? 'Fetch and record the file? What is recorded cannot be deleted.' : undefined,
      save: async (body) => ({ to: hrefOf('/runs', await api.start('/v1/collectors/{id}/run', { params, body })) }),
    };
  }),
];
