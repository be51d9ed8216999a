import { condition, defineSignal, setHandler } from '@temporalio/workflow';
import type { Instant } from '../domain/kernel/instant.ts';
import { WAKE_SIGNAL } from '../domain/kernel/runs/workflow.ts';

/** The workflow's own time. Activities are given this, so that they replay and can be tested by skipping time. */
export function now(): Instant {
  return new Date().toISOString();
}

export interface Alarm {
  /** Whether a signal has come since the last time that this was asked. */
  wasWoken(): boolean;
  wake(): void;
  /** A durable timer that a signal cuts short. Answers whether it ran to its end. */
  sleepUntil(at: Instant, summary: string): Promise<boolean>;
}

/** A signal says only "look again": what has changed is read from the database. */
export function setAlarm(): Alarm {
  let woken = false;
  const wake = () => {
    woken = true;
  };
  setHandler(defineSignal(WAKE_SIGNAL), wake, { description: 'Read the database again' });
  return {
    wake,
    wasWoken() {
      const was = woken;
      woken = false;
      return was;
    },
    async sleepUntil(at, summary) {
      const cutShort = await condition(() => woken, Math.max(1, Date.parse(at) - Date.now()), { summary });
      woken = false;
      return !cutShort;
    },
  };
}
