import type { CollectorInput } from '../../../domain/integrations/collectors/collector.ts';
import { groupBy } from '../../../domain/kernel/collections.ts';
import { findCollectors } from '../../../store/integrations/collectors.ts';
import { saveCollector } from '../../integrations/collectors/collectors.ts';
import type { Change } from '../../parties/change.ts';
import { applyEach, onlyMatch } from './sections.ts';

/** A price list cannot know the ids that Levy gives, so there a `collectorId` may be the collector's name. */
export type ResolveCollector = <Item extends object>(item: Item) => Item;

export async function applyCollectors(change: Change, inputs: readonly CollectorInput[]): Promise<ResolveCollector> {
  const byName = async () => groupBy(await findCollectors(change.tx), ({ terms }) => terms.name);
  const stored = await byName();
  await applyEach(
    'collectors',
    inputs,
    ({ name }) => name,
    (input) => saveCollector(change, input, onlyMatch(stored.get(input.name), 'name')),
  );
  const collectors = await byName();
  return (item) => {
    if (!('collectorId' in item) || typeof item.collectorId !== 'string') return item;
    return { ...item, collectorId: onlyMatch(collectors.get(item.collectorId), 'collectorId')?.id ?? item.collectorId };
  };
}
