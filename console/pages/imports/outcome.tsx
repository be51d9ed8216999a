import type { ImportResult } from '../../../domain/events/imports/import.ts';
import { describeColumn, describeReading, describeUnlinked } from '../../../domain/events/imports/reading-words.ts';
import { Card, Facts, Figures } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import type { Column } from '../../components/table.tsx';
import { Table } from '../../components/table.tsx';
import { Tags, Time } from '../../components/values.tsx';
import { grouped } from '../../components/words.ts';
import type { Values } from '../../forms/field.ts';
import { hrefOf } from '../../http/href.ts';

const REJECTIONS_SHOWN = 100;

function ReadingCard({ reading }: { reading: ImportResult['reading'] }) {
  const { columns, notes } = reading;
  return (
    <Card title="How the file was read">
      <Facts of={describeReading(reading)} />
      <div class="padded stack">
        <Tags texts={columns.map((column) => `${column.header} → ${describeColumn(column)}`)} />
        {notes.map((note) => (
          <p class="muted">{note}</p>
        ))}
      </div>
    </Card>
  );
}

function FirstRows({ rows }: { rows: NonNullable<ImportResult['firstRows']> }) {
  const flat = rows.map(
    ({ line, record: { properties, ...fields } }): Values => ({ line, ...(properties as Values), ...fields }),
  );
  const names = [
    ...new Set(
      rows.flatMap(({ record: { properties, ...fields } }) => [
        'line',
        ...Object.keys(fields),
        ...Object.keys(properties ?? {}),
      ]),
    ),
  ];
  const cell = (name: string, value: unknown) =>
    ['occurredAt', 'effectiveFrom'].includes(name) && typeof value === 'string' ? (
      <Time at={value} />
    ) : (
      <span class="amount">{value?.toString()}</span>
    );
  return (
    <Card title="The first rows, as they would be recorded">
      <Table
        label="The first rows"
        rows={flat}
        columns={names.map((name): Column<Values> => [name, (row) => cell(name, row[name])])}
        empty="No row can be read."
      />
    </Card>
  );
}

export function ImportOutcome({ result }: { result: ImportResult }) {
  const { runId, dryRun, rejected, rejectedCount, firstRows } = result;
  return (
    <>
      <Card>
        <Figures
          of={[
            [dryRun ? 'Would be recorded' : 'Recorded', grouped(result.recorded)],
            ['Already there', grouped(result.duplicates)],
            ['Rejected', grouped(rejectedCount)],
            ...Object.entries(result.skipped).map(([kind, count]) => [`Skipped: ${kind}`, grouped(count)] as const),
          ]}
        />
        {result.unlinked ? <p class="padded muted">{describeUnlinked(result.unlinked)}</p> : null}
      </Card>
      {rejectedCount > 0 && (
        <Card
          title="Rejected rows"
          about={`${rejectedCount > REJECTIONS_SHOWN ? `These are the first ${REJECTIONS_SHOWN}. ` : ''}Download them, correct them, and import that file.`}
          actions={
            <LinkButton to={hrefOf('/runs', runId, 'rejected.csv')} kind="small">
              Download CSV
            </LinkButton>
          }
        >
          <Table
            label="Rejected rows"
            rows={rejected.slice(0, REJECTIONS_SHOWN)}
            columns={[
              ['Line', (row) => row.line],
              ['Column', (row) => row.column],
              ['Why', (row) => row.detail],
            ]}
          />
        </Card>
      )}
      {firstRows && <FirstRows rows={firstRows} />}
      <ReadingCard reading={result.reading} />
    </>
  );
}
