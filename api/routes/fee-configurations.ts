import { currentInstant } from '../../activities/kernel/clock.ts';
import { configureFee } from '../../activities/prices/schedules/configure-fees.ts';
import { onlyOneInForce, readFeeConfigurations } from '../../activities/prices/schedules/fee-configurations.ts';
import { pageSchema } from '../../domain/kernel/paging.ts';
import {
  FEE_TYPES,
  type FeeConfiguration,
  feeConfigurationInput,
  feeConfigurationQuery,
  feeConfigurationSchema,
  feeTypeNamed,
} from '../../domain/prices/schedules/fee-configuration.ts';
import { pageOfList } from '../../store/kernel/database/paging.ts';
import { changing, reading } from '../http/kinds.ts';
import type { Call } from '../http/route.ts';

const PATH = '/v1/accounts/{id}/fee-configurations';
const listing = { query: feeConfigurationQuery, result: pageSchema(feeConfigurationSchema) };

type Listing = Call<{ currency?: string | undefined }>;

async function configurationsWhere({ session, param, query }: Listing, isWanted: (each: FeeConfiguration) => boolean) {
  const all = await readFeeConfigurations(session, param('id'), currentInstant());
  return all.filter((each) => isWanted(each) && each.currency === (query.currency ?? each.currency));
}

function ofTypeInPath(call: Listing) {
  const feeType = call.param('feeType');
  feeTypeNamed(feeType);
  return configurationsWhere(call, (each) => each.feeType === feeType);
}

export const feeConfigurationRoutes = [
  reading({ path: PATH, summary: 'List fee configurations in force', ...listing }, async (call) =>
    pageOfList(await configurationsWhere(call, ({ status }) => status === 'in_force'), call.query),
  ),
  reading({ path: `${PATH}/scheduled`, summary: 'List scheduled fee configurations', ...listing }, async (call) =>
    pageOfList(await configurationsWhere(call, ({ status }) => status === 'scheduled'), call.query),
  ),
  changing(
    {
      method: 'post',
      path: `${PATH}/{feeType}`,
      summary: 'Set a fee configuration',
      description: `Makes a schedule and its assignment in one call. The types: ${[...FEE_TYPES.keys()].join(', ')}.`,
      body: feeConfigurationInput,
      result: feeConfigurationSchema,
      statuses: [201],
    },
    (change, { param, body }) => configureFee(change, param('id'), param('feeType'), body),
  ),
  reading(
    {
      path: `${PATH}/{feeType}`,
      summary: 'Read the fee configuration in force',
      query: feeConfigurationQuery.pick({ currency: true }),
      result: feeConfigurationSchema,
    },
    async (call) => onlyOneInForce(await ofTypeInPath(call), call.param('feeType')),
  ),
  reading(
    {
      path: `${PATH}/{feeType}/history`,
      summary: "List a fee type's history",
      description: 'Past, present and scheduled, oldest first.',
      ...listing,
    },
    async (call) => pageOfList(await ofTypeInPath(call), call.query),
  ),
];
