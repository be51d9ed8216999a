import type { FeePackage } from './package.ts';

const SEGMENT_PREFIX = 'segment:';

export interface Waivers {
  readonly namesSegments: boolean;
  cover(alias: string, segmentId: string | undefined): boolean;
}

/** A package may waive 100,000 accounts, so its list is read once and not for every transfer. */
const readyWaivers = new WeakMap<readonly string[], Waivers>();

export function waiversOf({ terms: { waivedAccounts } }: FeePackage): Waivers {
  const ready = readyWaivers.get(waivedAccounts);
  if (ready) return ready;
  const entries = new Set(waivedAccounts);
  const waivers: Waivers = {
    namesSegments: waivedAccounts.some((entry) => entry.startsWith(SEGMENT_PREFIX)),
    cover: (alias, segmentId) =>
      entries.has(alias) || (segmentId !== undefined && entries.has(SEGMENT_PREFIX + segmentId)),
  };
  readyWaivers.set(waivedAccounts, waivers);
  return waivers;
}
