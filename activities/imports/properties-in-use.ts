import { toTests } from '../../domain/kernel/filter.ts';
import { findLatestVersions } from '../../store/billing/packages.ts';
import type { Session } from '../../store/database/session.ts';

/** The names of the event properties that the tenant's prices test. A file's headers take these spellings. */
export async function propertiesInUse(session: Session<string>): Promise<string[]> {
  const packages = await findLatestVersions(session);
  const filters = packages.flatMap(({ terms }) => (terms.type === 'volume' ? [terms.eventFilter ?? {}] : []));
  return [...new Set(filters.flatMap(toTests).map(({ field }) => field.property))];
}
