import { discardStagedFile, readStagedFile, stageFile } from '../../../api/staged-files.ts';
import type { ImportResult } from '../../../domain/events/imports/import.ts';
import type { ImportKind } from '../../../domain/events/imports/options.ts';
import { FIELDS_OF, IMPORT_KINDS } from '../../../domain/events/imports/options.ts';
import { PRESET_NAMES } from '../../../domain/events/imports/presets.ts';
import type { Ambiguity } from '../../../domain/events/tables/refusals.ts';
import { notFound } from '../../../domain/kernel/errors.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import type { RunView } from '../../../domain/kernel/runs/run.ts';
import { counted } from '../../../domain/kernel/words.ts';
import { Callout, Card } from '../../components/blocks.tsx';
import { ActionButton } from '../../components/buttons.tsx';
import { PagedTable, pageQuery } from '../../components/table.tsx';
import { choice, file, text } from '../../forms/controls.tsx';
import { editor } from '../../forms/editor.tsx';
import type { Field, Values } from '../../forms/field.ts';
import { adapted, folded, rows, section } from '../../forms/groups.tsx';
import type { Query } from '../../http/href.ts';
import { hrefOf } from '../../http/href.ts';
import type { Done } from '../../http/page.tsx';
import { action } from '../../http/page.tsx';
import type { Visit } from '../../http/visit.ts';
import { IMPORTS } from '../crumbs.ts';
import { RUN_COLUMNS, RunActions, RunProgress } from '../runs/progress.tsx';
import { ImportOutcome } from './outcome.tsx';
import { rejectedRowsDownload } from './rejected-rows.ts';
import { uploadedFile } from './uploaded-file.ts';

const FROM_FILE = ['', 'As the file shows'] as const;
const PRESET = choice('preset', 'Report of', [['', 'No provider'], ...PRESET_NAMES]);

/** Rows of fields, each filled from a column or with one value. The API takes them as `map.<field>` and the like. */
function mapping(kind: ImportKind, headers: readonly string[]): Field {
  const fields = [
    choice(
      'field',
      'Field',
      FIELDS_OF[kind].map((field) => [field, field]),
    ),
    text('map', 'From the column', { suggestions: headers }),
    text('set', 'Or always this value'),
    text('translate', 'Translating', { example: 'Sale:payment,Payout:skip' }),
  ];
  return adapted(rows('columns', fields, { noun: 'mapping' }), {
    toApi: ({ columns = [] }) =>
      Object.fromEntries(
        (columns as Values[]).flatMap(({ field, ...ways }) =>
          Object.entries(ways).map(([way, value]) => [`${way}.${field}`, value]),
        ),
      ),
    fromApi: (options) => ({
      columns: Object.entries(options).flatMap(([name, value]) => {
        const [way = '', field] = name.split('.');
        return field ? { field, [way]: value } : [];
      }),
    }),
  });
}

function optionFields(kind: ImportKind, headers: readonly string[]): Field[] {
  return [
    choice('dateOrder', 'Dates', [
      FROM_FILE,
      ['dmy', 'Day first: 31/12/2026'],
      ['mdy', 'Month first: 12/31/2026'],
      ['ymd', 'Year first: 26/12/31'],
    ]),
    choice('decimal', 'Decimal mark', [FROM_FILE, ['.', 'Point: 1,234.50'], [',', 'Comma: 1.234,50']]),
    text('timeZone', 'Time zone', { example: 'The tenant’s' }),
    section(
      'Columns',
      [mapping(kind, headers)],
      'Columns named like fields need no mapping, and the others become properties.',
    ),
    folded('More options', [
      text('sheet', 'Sheet'),
      text('encoding', 'Encoding', { example: 'windows-1250' }),
      ...(kind === 'events' ? [text('negative', 'Type of negative rows', { example: 'refund' }), PRESET] : []),
    ]),
  ];
}

/** A dry run of a staged file. Its options go into the address, so that Import uses exactly those that were checked. */
async function check(visit: Visit, fileId: string, options: Values): Promise<Done> {
  const query = options as Query;
  const runId = await visit.api.start('/v1/imports', {
    query: { ...query, dryRun: 'true' },
    file: await readStagedFile(visit, fileId),
  });
  return { to: hrefOf('/imports', fileId, `checks/${runId}`, query) };
}

function Verdict({ run }: { run: RunView }) {
  if (run.status === 'running') return <RunProgress run={run} />;
  if (!run.error) return <ImportOutcome result={run.result as ImportResult} />;
  const ambiguities = run.error.ambiguities as Ambiguity[] | undefined;
  if (!ambiguities) return <Callout tone="bad">{run.error.detail}</Callout>;
  return (
    <Callout tone="warn">
      {ambiguities.map(({ detail }) => (
        <p>{detail} Say which below, and check again.</p>
      ))}
    </Callout>
  );
}

export const importPages = [
  editor(
    '/imports',
    async (visit) => ({
      title: 'Imports',
      trail: [],
      about: 'CSV, TSV, XLSX or JSON Lines, gzipped or not. You see how the file is read before anything is recorded.',
      fields: [choice('kind', 'The file holds', IMPORT_KINDS), PRESET, file('file', 'File')],
      verb: 'Upload and check',
      after: (
        <Card title="Earlier imports">
          <PagedTable
            label="Imports"
            page={await visit.api.get('/v1/runs', { query: { ...pageQuery(visit), kind: 'importEvents' } })}
            columns={RUN_COLUMNS}
            empty="None yet. Upload a file above."
          />
        </Card>
      ),
      async save(options) {
        const uploaded = uploadedFile(visit);
        return check(visit, await stageFile(visit, uploaded), {
          ...options,
          name: uploaded.name.slice(0, LIMITS.idChars).toWellFormed(),
        });
      },
    }),
    { takesFile: true },
  ),

  editor('/imports/:id/checks/:runId', async (visit) => {
    const { api, params, query } = visit;
    const run = await api.get('/v1/runs/{id}', { params: { id: params.runId ?? '' } });
    const result = run.result as ImportResult | undefined;
    if (run.kind !== 'importEvents' || result?.dryRun === false) throw notFound('check of a file', run.id);
    const kind = query.kind === 'accounts' ? 'accounts' : 'events';
    return {
      title: query.name ?? 'Import',
      trail: [IMPORTS],
      about: 'Nothing has been recorded yet.',
      actions: [
        run.status === 'running' && <RunActions run={run} />,
        result && (
          <ActionButton
            to={hrefOf('/imports', params.id, 'record', query)}
            kind="primary"
            confirm={`Import ${counted(result.recorded, 'row')}? What is recorded cannot be deleted.`}
          >
            Import
          </ActionButton>
        ),
      ],
      before: <Verdict run={run} />,
      fields: optionFields(kind, result?.reading.columns.map(({ header }) => header) ?? []),
      values: query,
      verb: 'Check again',
      save: (options) => check(visit, params.id, { ...options, kind, name: query.name }),
    };
  }),

  action('/imports/:id/record', async (visit) => {
    const { api, params, query } = visit;
    const runId = await api.start('/v1/imports', { query, file: await readStagedFile(visit, params.id) });
    await discardStagedFile(visit, params.id);
    return { to: hrefOf('/runs', runId) };
  }),

  rejectedRowsDownload,
];
