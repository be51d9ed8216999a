import { v7 } from 'uuid';

/** Ids sort by the time they were made, so they page in order and append to their index. */
export function newId(): string {
  return v7();
}
