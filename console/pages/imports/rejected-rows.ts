import { Readable } from 'node:stream';
import { rejectedRowsCsv } from '../../../api/staged-files.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import type { Page } from '../../http/page.tsx';

export const rejectedRowsDownload: Page = {
  methods: ['GET'],
  path: '/runs/:id/rejected.csv',
  async serve({ api, params, context }) {
    const pageAt = (cursor?: string) =>
      api.get('/v1/runs/{id}/rejected-rows', { params, query: { limit: LIMITS.pageItems, cursor } });
    // Before the download begins, so that a refusal is still a page.
    const first = await pageAt();
    const pieces = rejectedRowsCsv(async (cursor) => (cursor === undefined ? first : pageAt(cursor)));
    return context.body(Readable.toWeb(Readable.from(pieces, { objectMode: false })) as ReadableStream, 200, {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': 'attachment; filename="rejected-rows.csv"',
    });
  },
};
