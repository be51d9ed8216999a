import type { Page } from '../../domain/kernel/paging.ts';
import type { AuditEntry, AuditQuery } from '../../domain/parties/audit-entry.ts';
import { pageOfRows } from '../kernel/database/paging.ts';
import type { Session, Transaction } from '../kernel/database/session.ts';
import { columns, equals, sql } from '../kernel/database/sql.ts';

const FIELDS = ['id', 'at', 'keyId', 'role', 'action', 'subjectId', 'before', 'after'] as const;

export function insertAuditEntries(tx: Transaction, entries: readonly Omit<AuditEntry, 'tenantId'>[]): Promise<void> {
  return tx.copy('audit_entries', FIELDS, entries);
}

export function listAuditEntries(session: Session, query: AuditQuery): Promise<Page<AuditEntry>> {
  return pageOfRows<AuditEntry>(session, query, {
    select: sql`select ${columns('a', ['tenantId', ...FIELDS])} from audit_entries a`,
    where: [
      session.owns('a'),
      equals('a.subject_id', query.subjectId),
      equals('a.action', query.action),
      equals('a.key_id', query.keyId),
    ],
    orderBy: [['a.id', 'id', 'uuid']],
    descending: true,
  });
}
