import {
  deleteFeePackage,
  editFeePackage,
  loadFeePackage,
  saveFeePackage,
} from '../../activities/prices/fee-packages.ts';
import { notFound } from '../../domain/kernel/errors.ts';
import { editSchema } from '../../domain/kernel/json.ts';
import { mapPage, pageRequest, pageSchema } from '../../domain/kernel/paging.ts';
import {
  feePackageInput,
  feePackageQuery,
  feePackageSchema,
  viewFeePackage,
} from '../../domain/prices/fee-packages/package.ts';
import { pageOfList } from '../../store/kernel/database/paging.ts';
import { feePackageVersions, listFeePackages } from '../../store/prices/fee-packages.ts';
import { changing, reading } from '../http/kinds.ts';

const result = feePackageSchema;

export const feePackageRoutes = [
  changing(
    {
      method: 'post',
      path: '/v1/fee-packages',
      summary: 'Create a fee package',
      body: feePackageInput,
      result,
      statuses: [201],
    },
    (change, { body }) => saveFeePackage(change, body),
  ),
  reading(
    { path: '/v1/fee-packages', summary: 'List fee packages', query: feePackageQuery, result: pageSchema(result) },
    async ({ visible, query }) => mapPage(await listFeePackages(visible, query), viewFeePackage),
  ),
  reading({ path: '/v1/fee-packages/{id}', summary: 'Read a fee package', result }, async ({ visible, param }) =>
    viewFeePackage(await loadFeePackage(visible, param('id'))),
  ),
  reading(
    {
      path: '/v1/fee-packages/{id}/versions',
      summary: "List a fee package's versions",
      description: 'Also of a deleted one.',
      query: pageRequest,
      result: pageSchema(result),
    },
    async ({ visible, param, query }) => {
      const versions = await feePackageVersions.all(visible, param('id'));
      if (versions.length === 0) throw notFound('fee package', param('id'));
      return mapPage(pageOfList(versions, query), viewFeePackage);
    },
  ),
  changing(
    {
      method: 'patch',
      path: '/v1/fee-packages/{id}',
      summary: 'Edit a fee package',
      description: 'Makes a new version. `enable` turns it on and off.',
      body: editSchema,
      result,
    },
    (change, { param, body }) => editFeePackage(change, param('id'), body),
  ),
  changing(
    {
      method: 'delete',
      path: '/v1/fee-packages/{id}',
      summary: 'Delete a fee package',
      description: 'Its versions stay, for the fees that name them.',
      result,
    },
    (change, { param }) => deleteFeePackage(change, param('id')),
  ),
];
