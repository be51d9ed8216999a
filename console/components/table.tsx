import type { Child } from 'hono/jsx';
import type { Step } from '../../domain/kernel/steps.ts';
import { searchOf } from '../http/href.ts';
import { useVisit, type Visit } from '../http/visit.ts';
import { Empty } from './blocks.tsx';
import { LinkButton } from './buttons.tsx';
import { Amount, Nothing } from './values.tsx';

const PAGE_ROWS = 50;

/** `number` and `actions` are aligned to the right, and the heading of `actions` is only read aloud. */
export type Column<Row> = readonly [heading: string, cell: (row: Row) => Child, kind?: 'number' | 'actions'];

interface TableProps<Row> {
  readonly label: string;
  readonly columns: readonly (Column<Row> | false)[];
  /** What to do first. */
  readonly empty?: Child;
  readonly total?: readonly Child[];
}

export function Table<Row>({ label, columns, rows, empty, total }: TableProps<Row> & { rows: readonly Row[] }) {
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const shown = columns.filter((column) => column !== false);
  return (
    <div class="scroller" tabindex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {shown.map(([heading, , kind]) => (
              <th scope="col" class={kind}>
                {kind === 'actions' ? <span class="unseen">{heading}</span> : heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {shown.map(([, cell, kind]) => (
                <td class={kind}>
                  {kind === 'actions' ? <div class="buttons">{cell(row)}</div> : (cell(row) ?? <Nothing />)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        {total && (
          <tfoot>
            <tr>
              {shown.map(([, , kind], index) => (
                <td class={kind}>{total[index]}</td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}

/** The query for the page of a list that the address asks for, with these of its filters. */
export function pageQuery({ query }: Visit, ...filters: readonly string[]) {
  return { limit: PAGE_ROWS, cursor: query.cursor, ...Object.fromEntries(filters.map((name) => [name, query[name]])) };
}

export function Pager({ nextCursor }: { nextCursor: string | null }) {
  const { url, query } = useVisit();
  if (!nextCursor && !query.cursor) return null;
  const at = (cursor: string | undefined) => url.pathname + searchOf({ ...query, cursor });
  return (
    <div class="pager buttons">
      {query.cursor && (
        <LinkButton to={at(undefined)} kind="small">
          First page
        </LinkButton>
      )}
      {nextCursor && (
        <LinkButton to={at(nextCursor)} kind="small">
          Next page
        </LinkButton>
      )}
    </div>
  );
}

export function PagedTable<Row>({
  page,
  empty,
  ...table
}: TableProps<Row> & { page: { items: readonly Row[]; nextCursor: string | null } }) {
  const isNarrowed = Object.keys(useVisit().query).length > 0;
  return (
    <>
      <Table
        {...table}
        rows={page.items}
        empty={isNarrowed ? 'Nothing matches. Change or clear the filters.' : empty}
      />
      <Pager nextCursor={page.nextCursor} />
    </>
  );
}

/** Arithmetic that a person can redo by hand. The last step is the total. */
export function Steps({ steps, currency }: { steps: readonly Step[]; currency: string }) {
  return (
    <ol class="steps">
      {steps.map(({ description, amount }) => (
        <li>
          <span>{description}</span>
          {amount !== null && <Amount value={amount} currency={currency} />}
        </li>
      ))}
    </ol>
  );
}
