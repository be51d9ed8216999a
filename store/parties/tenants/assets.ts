import type { Page, PageRequest } from '../../../domain/kernel/paging.ts';
import type { ListedAsset } from '../../../domain/parties/tenants/tenant.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import type { Session } from '../../kernel/database/session.ts';
import { sql } from '../../kernel/database/sql.ts';

export function listAssets(session: Session, request: PageRequest): Promise<Page<ListedAsset>> {
  return pageOfRows<ListedAsset>(session, request, {
    select: sql`
      select a.code as id, a.code, a.scale::integer, t.tenant_id as "tenantId"
      from (select id as tenant_id, assets from tenants) t, jsonb_each_text(t.assets::jsonb) a (code, scale)`,
    where: [session.owns('t')],
    orderBy: [
      ['t.tenant_id', 'tenantId', 'text'],
      ['a.code', 'code', 'text'],
    ],
  });
}
