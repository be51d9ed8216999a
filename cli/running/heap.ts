import { setFlagsFromString } from 'node:v8';

export function tuneHeap(): void {
  // Where memory is plentiful, V8 lets the heap reach four times what is live before it collects. Twice costs little more.
  setFlagsFromString('--heap-growing-percent=100');
  // Reading a price book teaches V8 that what some code makes lives long. It then keeps every event's garbage too.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
