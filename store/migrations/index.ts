import { cutOffs } from './cut-offs/index.ts';
import { initial } from './initial/index.ts';
import type { Migration } from './migration.ts';
import { reversals } from './reversals/index.ts';
import { snapshots } from './snapshots/index.ts';

/** In the order in which they apply. One that has landed never changes: add another. */
export const MIGRATIONS: readonly Migration[] = [initial, reversals, cutOffs, snapshots];
