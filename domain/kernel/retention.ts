/** How many days Levy keeps what is not part of the books. `docs/operations.md` lists them for users. */
export const KEPT_DAYS = {
  idempotencyKeys: 30,
  /** Those that no run is reading: cut off by a crash, or tried in the console and left. */
  uploads: 1,
  rejectedRows: 90,
  billingPreviews: 90,
} as const;
