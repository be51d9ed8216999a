import { Readable } from 'node:stream';
import { BYTE_ORDER_MARK, toCsv } from '../../../../activities/files/write-csv.ts';
import { REJECTION_HEADERS, rejectionCells } from '../../../../domain/imports/rejected-rows.ts';
import { LIMITS } from '../../../../domain/limits.ts';
import type { Page } from '../../http/page.tsx';

export const rejectedRowsDownload: Page = {
  methods: ['GET'],
  path: '/runs/:id/rejected.csv',
  async serve({ api, params, context }) {
    const pageAt = (cursor?: string) =>
      api.get('/v1/runs/{id}/rejected-rows', { params, query: { limit: LIMITS.pageItems, cursor } });
    const first = await pageAt();
    async function* pieces() {
      yield Buffer.from(BYTE_ORDER_MARK + toCsv([[...REJECTION_HEADERS, ...first.headers]]));
      for (let page = first; ; page = await pageAt(page.nextCursor)) {
        yield Buffer.from(toCsv(page.items.map(rejectionCells)));
        if (page.nextCursor === null) return;
      }
    }
    return context.body(Readable.toWeb(Readable.from(pieces())) as ReadableStream, 200, {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': 'attachment; filename="rejected-rows.csv"',
    });
  },
};
