import { requestBilling } from '../../activities/billing/runs/request.ts';
import {
  editBillingPackage,
  loadBillingPackage,
  saveBillingPackage,
} from '../../activities/prices/billing-packages.ts';
import { billSchema } from '../../domain/billing/runs/result.ts';
import { calculateRequest } from '../../domain/billing/runs/selection.ts';
import { editSchema } from '../../domain/kernel/json.ts';
import { mapPage, pageRequest, pageSchema } from '../../domain/kernel/paging.ts';
import {
  billingPackageInput,
  billingPackageQuery,
  billingPackageSchema,
  viewBillingPackage,
} from '../../domain/prices/billing-packages/package.ts';
import { pageOfList } from '../../store/kernel/database/paging.ts';
import { billingPackageVersions, listBillingPackages } from '../../store/prices/billing-packages.ts';
import { changing, reading, route } from '../http/kinds.ts';
import { answerWithRun } from '../http/start-run.ts';

export const billingRoutes = [
  changing(
    {
      method: 'post',
      path: '/v1/billing-packages',
      summary: 'Create a billing package',
      body: billingPackageInput,
      result: billingPackageSchema,
      statuses: [201],
    },
    (change, { body }) => saveBillingPackage(change, body),
  ),
  reading(
    {
      path: '/v1/billing-packages',
      summary: 'List billing packages',
      query: billingPackageQuery,
      result: pageSchema(billingPackageSchema),
    },
    async ({ visible, query }) => mapPage(await listBillingPackages(visible, query), viewBillingPackage),
  ),
  reading(
    { path: '/v1/billing-packages/{id}', summary: 'Read a billing package', result: billingPackageSchema },
    async ({ visible, param }) => viewBillingPackage(await loadBillingPackage(visible, param('id'))),
  ),
  reading(
    {
      path: '/v1/billing-packages/{id}/versions',
      summary: "List a billing package's versions",
      query: pageRequest,
      result: pageSchema(billingPackageSchema),
    },
    async ({ visible, param, query }) => {
      const { id } = await loadBillingPackage(visible, param('id'));
      return mapPage(pageOfList(await billingPackageVersions.all(visible, id), query), viewBillingPackage);
    },
  ),
  changing(
    {
      method: 'patch',
      path: '/v1/billing-packages/{id}',
      summary: 'Edit a billing package',
      description: 'Makes a new version. A committed period keeps the version that it was billed with.',
      body: editSchema,
      result: billingPackageSchema,
    },
    (change, { param, body }) => editBillingPackage(change, param('id'), body),
  ),
  route(
    {
      method: 'post',
      path: '/v1/billing/calculate',
      summary: 'Bill a period',
      description:
        'All or nothing. Committing again answers the same results, and an adjustment for whatever has changed.',
      body: calculateRequest,
      result: billSchema,
      statuses: [200, 202],
    },
    (call) => answerWithRun(call, (tx) => requestBilling(tx, call.tenant, call.body)),
  ),
];
