import { createHash } from 'node:crypto';
import { newId } from '../../activities/ids.ts';
import { startRun } from '../../activities/runs/runs.ts';
import { importOptions, importResultSchema } from '../../domain/imports/import.ts';
import { LIMITS } from '../../domain/limits.ts';
import { deleteUpload, storeUpload } from '../../store/imports/uploads.ts';
import { findRun } from '../../store/runs/runs.ts';
import { streamBody } from '../http/body.ts';
import { route } from '../http/kinds.ts';
import { answerWithRun } from '../http/start-run.ts';

export const importRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/imports',
      summary: 'Import a file',
      description: 'A CSV of events. Columns named like fields fill them, and the others become properties.',
      query: importOptions,
      takesFile: true,
      result: importResultSchema,
      statuses: [200, 202],
    },
    async (call) => {
      const { session, query } = call;
      const id = newId();
      const hash = createHash('sha256');
      async function* hashed() {
        for await (const piece of streamBody(call.request, LIMITS.uploadBytes)) {
          hash.update(piece);
          yield piece;
        }
      }
      try {
        await storeUpload(session, id, hashed());
        const plan = {
          id,
          kind: 'importEvents',
          subject: ['import'],
          summary: `Import ${query.name ?? 'events'}`,
        } as const;
        return await answerWithRun(call, (tx) => startRun(tx, plan), { content: hash.digest('hex') });
      } finally {
        // A run clears its own upload away. A refused or repeated request has none.
        if (!(await findRun(session, id))) await deleteUpload(session, id);
      }
    },
  ),
];
