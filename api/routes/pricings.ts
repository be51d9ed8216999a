import { currentInstant } from '../../activities/kernel/clock.ts';
import { billingSetupSchema, readBillingSetup } from '../../activities/prices/pricings/billing-setup.ts';
import {
  browsePricings,
  cancelPricing,
  createPricing,
  readPricing,
} from '../../activities/prices/pricings/pricings.ts';
import { pageSchema } from '../../domain/kernel/paging.ts';
import { pricingInput, pricingQuery, pricingSchema } from '../../domain/prices/pricings/pricing.ts';
import { changing, reading } from '../http/kinds.ts';

const result = pricingSchema;

export const pricingRoutes = [
  changing(
    {
      method: 'post',
      path: '/v1/pricings',
      summary: 'Create a pricing',
      description:
        "One client's whole price list, as JSON or YAML. It ends the client's previous pricing at `validFrom`.",
      body: pricingInput,
      takesYaml: true,
      result,
      statuses: [201],
    },
    (change, { body }) => createPricing(change, body),
  ),
  reading(
    { path: '/v1/pricings', summary: 'List pricings', query: pricingQuery, result: pageSchema(result) },
    ({ visible, query }) => browsePricings(visible, query),
  ),
  reading({ path: '/v1/pricings/{id}', summary: 'Read a pricing', result }, ({ visible, param }) =>
    readPricing(visible, param('id'), currentInstant()),
  ),
  changing(
    {
      method: 'post',
      path: '/v1/pricings/{id}/cancel',
      summary: 'Cancel a pricing',
      description: 'For one that has not begun. Its predecessor gets that time back.',
      result,
    },
    (change, { param }) => cancelPricing(change, param('id')),
  ),
  reading(
    { path: '/v1/accounts/{id}/billing-setup', summary: "Read a client's billing setup", result: billingSetupSchema },
    ({ session, param }) => readBillingSetup(session, param('id')),
  ),
];
