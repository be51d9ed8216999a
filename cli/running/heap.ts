import { setFlagsFromString } from 'node:v8';

/** Where memory is plentiful, V8 lets the heap reach four times what is live before it collects. Twice costs little more. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=100');
}
