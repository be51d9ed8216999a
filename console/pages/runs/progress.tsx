import type { RunView } from '../../../domain/kernel/runs/run.ts';
import { ActionButton } from '../../components/buttons.tsx';
import type { Column } from '../../components/table.tsx';
import { Aside, Badge, Reference, Time } from '../../components/values.tsx';
import { grouped } from '../../components/words.ts';
import { hrefOf } from '../../http/href.ts';
import type { Page } from '../../http/page.tsx';
import { showPart } from '../../http/page.tsx';

/** It asks for itself again until the run ends, and the page is then loaded anew. */
export function RunProgress({ run }: { run: RunView }) {
  const { step, done, total, unit } = run.progress;
  return (
    <div
      class="card padded stack"
      hx-get={hrefOf('/runs', run.id, 'progress')}
      hx-trigger="every 700ms"
      hx-swap="outerHTML"
    >
      <p>
        {step}
        {done > 0 && (
          <span class="muted">
            {' '}
            · {grouped(done)}
            {total !== null && ` of ${grouped(total)}`} {unit}
          </span>
        )}
      </p>
      <progress aria-label="Progress" max={total ?? undefined} value={total ? done : undefined} />
    </div>
  );
}

export function RunActions({ run }: { run: RunView }) {
  return (
    <>
      {run.temporalUrl && (
        <a class="button" href={run.temporalUrl} target="_blank" rel="noreferrer">
          Open in Temporal
        </a>
      )}
      {run.status === 'running' && (
        <ActionButton
          to={hrefOf('/runs', run.id, 'cancel')}
          kind="danger"
          confirm="Cancel this run? It cannot be resumed."
        >
          Cancel run
        </ActionButton>
      )}
    </>
  );
}

export const RUN_COLUMNS: Column<RunView>[] = [
  [
    'Run',
    (run) => [
      <Reference list="/runs" id={run.id}>
        {run.summary}
      </Reference>,
      <Aside>{run.status === 'failed' && run.error?.detail}</Aside>,
    ],
  ],
  ['Status', ({ status }) => <Badge status={status} />],
  ['Started', ({ createdAt }) => <Time at={createdAt} />],
  [
    'Took',
    ({ createdAt, finishedAt }) =>
      finishedAt && `${grouped(((Date.parse(finishedAt) - Date.parse(createdAt)) / 1000).toFixed(1))} s`,
    'number',
  ],
];

export const progressPage: Page = {
  methods: ['GET'],
  path: '/runs/:id/progress',
  async serve(visit) {
    const run = await visit.api.get('/v1/runs/{id}', { params: visit.params });
    return run.status === 'running'
      ? showPart(visit, <RunProgress run={run} />)
      : visit.context.body(null, 204, { 'hx-refresh': 'true' });
  },
};
