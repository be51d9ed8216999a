import { createHash } from 'node:crypto';
import { z } from 'zod';
import { startImport } from '../../activities/events/imports/start-import.ts';
import { newId } from '../../activities/kernel/ids.ts';
import { loadRun } from '../../activities/kernel/runs/runs.ts';
import { importResultSchema } from '../../domain/events/imports/import.ts';
import { importQuery, toImportOptions } from '../../domain/events/imports/options.ts';
import { rejectedRowSchema } from '../../domain/events/imports/rejected-rows.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { pageRequest, pageSchema } from '../../domain/kernel/paging.ts';
import { listRejectedRows } from '../../store/events/imports/rejected-rows.ts';
import { deleteUpload, storeUpload } from '../../store/events/imports/uploads.ts';
import { findRun } from '../../store/kernel/runs/runs.ts';
import { streamBody } from '../http/body.ts';
import { reading, route } from '../http/kinds.ts';
import { answerWithRun } from '../http/start-run.ts';

export const importRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/imports',
      summary: 'Import a file',
      description:
        'Events or accounts in CSV, TSV, XLSX or JSON Lines, gzipped or not. Columns named like fields fill them, and the others become properties. `map.<field>` names another column, `set.<field>` gives all rows one value, and `translate.<field>` reads the file’s values as others. A file that reads two ways gets 422 `ambiguous_file`, whose `ambiguities` list each `option` with its `choices`.',
      query: importQuery,
      takesFile: true,
      result: importResultSchema,
      statuses: [200, 202],
    },
    async (call) => {
      const { session, query, caller } = call;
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
        const options = toImportOptions(query);
        return await answerWithRun(call, (tx) => startImport(tx, id, options, caller), { content: hash.digest('hex') });
      } finally {
        // A run clears its own upload away. A refused or repeated request has none.
        if (!(await findRun(session, id))) await deleteUpload(session, id);
      }
    },
  ),
  reading(
    {
      path: '/v1/runs/{id}/rejected-rows',
      summary: "List an import's rejected rows",
      description: 'Each with its line, its cause and its cells, which stand under `headers`.',
      query: pageRequest,
      result: pageSchema(rejectedRowSchema).extend({ headers: z.array(z.string()) }),
    },
    async ({ visible, param, query }) => listRejectedRows(visible, (await loadRun(visible, param('id'))).id, query),
  ),
];
