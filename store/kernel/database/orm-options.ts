import querystring from 'node:querystring';
import { defineConfig, type Options } from '@mikro-orm/postgresql';
import { ApiKeyEntity } from '../../parties/tenants/api-keys.ts';
import { TenantEntity } from '../../parties/tenants/tenants.ts';
import { BillingPackageVersion } from '../../prices/billing-packages.ts';
import { TemplateEntity } from '../../prices/recurrent-templates.ts';
import { ScheduleEntity } from '../../prices/schedules/schedules.ts';
import { RunEntity } from '../runs/runs.ts';
import { connectionOptions, prepareSession } from './connection.ts';

const POOL_WAIT_MS = 30_000;

export function ormOptions(url: string, poolSize: number): Options {
  return defineConfig({
    // MikroORM's own URL parser drops `sslmode` and the like, so node-postgres is given the whole URL.
    dbName: querystring.unescape(new URL(url).pathname.slice(1)) || 'postgres',
    driverOptions: {
      connection: connectionOptions(url),
      acquireConnectionTimeout: POOL_WAIT_MS,
      // knex prints a connection's failure as well as throwing it.
      log: { warn() {}, error() {} },
    },
    pool: { min: 0, max: poolSize, afterCreate: prepareSession },
    connect: false,
    // It would create a database whose name was mistyped.
    ensureDatabase: false,
    entities: [TenantEntity, ApiKeyEntity, BillingPackageVersion, RunEntity, TemplateEntity, ScheduleEntity],
  });
}
