import type { Logger } from 'pino';

export interface Repeating {
  /** Runs the task again as soon as it is free. */
  wake(): void;
  readonly stopped: Promise<void>;
}

/** Runs a task until `stop`, with a pause after each time. Failures are logged and never end it. */
export function repeat(
  name: string,
  pauseMs: number,
  task: () => Promise<void>,
  { stop, logger }: { stop: AbortSignal; logger: Logger },
): Repeating {
  let woken = false;
  let endPause = () => {};
  let failing = false;
  const wake = () => {
    woken = true;
    endPause();
  };
  stop.addEventListener('abort', wake);

  async function loop(): Promise<void> {
    while (!stop.aborted) {
      woken = false;
      try {
        await task();
        failing = false;
      } catch (error) {
        // Once for each spell of failures, so that an outage does not flood the log.
        if (!failing && !stop.aborted) logger.warn({ err: error }, `${name} failed, and will be tried again`);
        failing = true;
      }
      if (woken) continue;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, pauseMs);
        endPause = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
  }
  return { wake, stopped: loop() };
}
