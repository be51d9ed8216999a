import { EntitySchema } from '@mikro-orm/core';
import type { z } from 'zod';
import type { Page } from '../../domain/kernel/paging.ts';
import type { Template, templateQuery } from '../../domain/prices/recurrent-template.ts';
import { InstantType, insertEntity, isUuid, tenantFilter } from '../kernel/database/entity.ts';
import { pageOfEntities } from '../kernel/database/paging.ts';
import type { Session, Transaction } from '../kernel/database/session.ts';
import { json, sql } from '../kernel/database/sql.ts';

export const TemplateEntity = new EntitySchema<Template>({
  name: 'RecurrentTemplate',
  tableName: 'recurrent_templates',
  filters: tenantFilter(),
  properties: {
    id: { type: 'uuid', primary: true },
    tenantId: { type: 'string' },
    terms: { type: 'json' },
    active: { type: 'boolean' },
    createdAt: { type: InstantType },
  },
});

export function insertTemplate(tx: Transaction, template: Template): Promise<void> {
  return insertEntity(tx, TemplateEntity, template);
}

export async function updateTemplate(tx: Transaction, { id, terms, active }: Template): Promise<void> {
  await tx.query(sql`
    update recurrent_templates t set terms = ${json(terms)}, active = ${active} where ${tx.owns('t')} and t.id = ${id}`);
}

export async function findTemplate(session: Session, id: string): Promise<Template | null> {
  return isUuid(id) ? session.entities().findOne(TemplateEntity, { id }) : null;
}

export function findTemplates(session: Session<string>): Promise<Template[]> {
  return session.entities().find(TemplateEntity, {}, { orderBy: { id: 'asc' } });
}

export function listTemplates(session: Session, query: z.output<typeof templateQuery>): Promise<Page<Template>> {
  return pageOfEntities(session, query, TemplateEntity, { active: query.status && query.status === 'active' });
}
