/** Seconds between the tries at a collector that is down. These end before a waiting request is answered 202. */
export const SHORT_PAUSES = [0.5, 1, 2, 4, 8];

/** About four hours, for a fetch that nobody waits for. */
export const LONG_PAUSES = [...SHORT_PAUSES, 30, 120, 600, 1800, 3600, 3600, 3600];

/** A fetch's answer to its workflow: null once it has what it came for, or else why it should be tried again. */
export type RetryReason = string | null;
