/** How much of something each tenant holds, and how much is left. */
export interface Holdings {
  readonly free: number;
  of(tenantId: string): number;
  /** A negative amount gives back. */
  add(tenantId: string, amount: number): void;
}

export function createHoldings(total: number): Holdings {
  const held = new Map<string, number>();
  const holdings = {
    free: total,
    of: (tenantId: string) => held.get(tenantId) ?? 0,
    add(tenantId: string, amount: number) {
      const has = holdings.of(tenantId) + amount;
      if (has === 0) held.delete(tenantId);
      else held.set(tenantId, has);
      holdings.free -= amount;
    },
  };
  return holdings;
}
