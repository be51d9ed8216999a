import { setMaxListeners } from 'node:events';
import type { Socket } from 'node:net';
import { LevyError } from '../../domain/kernel/errors.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';

const NOT_AWAITED = new LevyError('unavailable', 'Nobody is waiting for this read any more.');

/** By socket, since a pipelined request's response hears nothing of a disconnection until its turn to be sent. */
const readsOn = new WeakMap<Socket, Set<AbortController>>();

function watch(socket: Socket): Set<AbortController> {
  const reads = new Set<AbortController>();
  readsOn.set(socket, reads);
  socket.once('close', () => {
    for (const read of reads) read.abort(NOT_AWAITED);
  });
  return reads;
}

function timedOut(seconds: number): LevyError {
  const remedy = 'Narrow it with a filter or a smaller `limit`, or send it again when Levy is less busy.';
  return new LevyError('read_timed_out', `The read was stopped after ${seconds} s. ${remedy}`);
}

/** Gives `read` a signal that aborts when the caller's socket closes or the time is up. */
export async function boundRead<Result>(
  socket: Socket | undefined,
  read: (signal: AbortSignal) => Promise<Result>,
  seconds: number = LIMITS.readSeconds,
): Promise<Result> {
  if (socket?.destroyed) throw NOT_AWAITED;
  const ending = new AbortController();
  // Each query that the read has waiting listens to it.
  setMaxListeners(0, ending.signal);
  const reads = socket && (readsOn.get(socket) ?? watch(socket)).add(ending);
  const timer = setTimeout(() => ending.abort(timedOut(seconds)), seconds * 1000);
  try {
    return await read(ending.signal);
  } finally {
    clearTimeout(timer);
    reads?.delete(ending);
    // Where one of several queries has failed, the others are still at work.
    ending.abort(NOT_AWAITED);
  }
}
