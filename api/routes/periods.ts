import { requestClose } from '../../activities/billing/periods/request-close.ts';
import { readMonths, readPeriod } from '../../activities/billing/periods/view-periods.ts';
import { readPlatformReport, readReport } from '../../activities/billing/read-report.ts';
import { periodSchema } from '../../domain/billing/periods/period-status.ts';
import { reportFileName } from '../../domain/billing/reports/layout.ts';
import type { Report } from '../../domain/billing/reports/report.ts';
import { reportQuery, reportSchema } from '../../domain/billing/reports/report.ts';
import { pageRequest, pageSchema } from '../../domain/kernel/paging.ts';
import { reportCsv } from '../../files/report-csv.ts';
import { reportWorkbook } from '../../files/report-workbook.ts';
import { ALL_TENANTS } from '../../store/kernel/database/session.ts';
import { answer } from '../http/answer.ts';
import { reading, route } from '../http/kinds.ts';
import type { Call } from '../http/route.ts';
import { answerWithRun } from '../http/start-run.ts';

const FILES = {
  csv: { type: 'text/csv; charset=utf-8', write: reportCsv },
  xlsx: { type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', write: reportWorkbook },
};

function reportFor(call: Call, accountId: string | undefined): Promise<Report> {
  const period = call.param('period');
  const isPlatforms = call.visible.tenantId === ALL_TENANTS && accountId === undefined;
  return isPlatforms
    ? readPlatformReport(call.services.database, period)
    : readReport(call.session, call.tenant, period, accountId);
}

export const periodRoutes = [
  reading(
    {
      path: '/v1/periods',
      summary: 'List months',
      description: 'Newest first, back to the first with an event or a close.',
      query: pageRequest,
      result: pageSchema(periodSchema),
    },
    ({ session, tenant, query }) => readMonths(session, tenant, query),
  ),
  reading(
    {
      path: '/v1/periods/{period}',
      summary: 'Read a period',
      description: 'A day, week or year has the status of the month in which it ends.',
      result: periodSchema,
    },
    ({ session, tenant, param }) => readPeriod(session, tenant, param('period')),
  ),
  route(
    {
      method: 'post',
      path: '/v1/periods/{period}/close',
      summary: 'Close a month',
      description: 'Bills all that is due in it, and fixes its report. Closing twice changes nothing.',
      result: periodSchema,
      statuses: [200, 202],
    },
    (call) => answerWithRun(call, (tx) => requestClose(tx, call.tenant, call.param('period'))),
  ),
  route(
    {
      method: 'get',
      path: '/v1/reports/{period}',
      summary: "Read a month's report",
      description:
        "With `format`, a CSV file or a workbook. The owner without `Levy-Tenant` gets the platform's own report.",
      query: reportQuery,
      result: reportSchema,
    },
    async (call) => {
      const { accountId, format } = call.query;
      const report = await reportFor(call, accountId);
      if (format === 'json') return answer(200, report);
      const { type, write } = FILES[format];
      return answer(200, await write(report), {
        'content-type': type,
        'content-disposition': `attachment; filename="${reportFileName(report, format)}"`,
      });
    },
  ),
];
