import { Migration } from '@mikro-orm/migrations';
import { accounts } from './initial/accounts.ts';
import { alerts } from './initial/alerts.ts';
import { billing } from './initial/billing.ts';
import { collectors } from './initial/collectors.ts';
import { consoleSessions } from './initial/console.ts';
import { events } from './initial/events.ts';
import { fees } from './initial/fees.ts';
import { foundations } from './initial/foundations.ts';
import { imports } from './initial/imports.ts';
import { outbound } from './initial/outbound.ts';
import { periods } from './initial/periods.ts';
import { pricings } from './initial/pricings.ts';
import { recurrent } from './initial/recurrent.ts';
import { revenue } from './initial/revenue.ts';
import { runs } from './initial/runs.ts';
import { schedules } from './initial/schedules.ts';
import { settlements } from './initial/settlements.ts';
import { tenants } from './initial/tenants.ts';

class Initial extends Migration {
  override up(): void {
    for (const part of [
      foundations,
      tenants,
      accounts,
      events,
      fees,
      runs,
      billing,
      schedules,
      alerts,
      imports,
      outbound,
      periods,
      recurrent,
      settlements,
      pricings,
      collectors,
      revenue,
      consoleSessions,
    ])
      this.addSql(part);
  }
}

export const MIGRATIONS = [{ name: '0001-initial', class: Initial }];
