/** What has been started, to be stopped in reverse order whether the start finished or not. */
export interface Teardown {
  add(stop: () => Promise<void>): void;
  /** Ends the command if `failure` rejects, since it would wait for ever on a part that has died. */
  watch(failure: Promise<unknown>): void;
  /** Rejects with the first failure that is watched, and otherwise never settles. */
  readonly failure: Promise<never>;
  run(): Promise<void>;
}

function createTeardown(): Teardown {
  const stops: (() => Promise<void>)[] = [];
  let fail: (error: unknown) => void;
  return {
    add: (stop) => void stops.push(stop),
    watch: (failure) => void failure.catch(fail),
    failure: new Promise((_resolve, reject) => {
      fail = reject;
    }),
    async run() {
      // One that fails must not keep the rest running.
      for (let stop = stops.pop(); stop; stop = stops.pop()) await stop().catch(() => {});
    },
  };
}

export class Interrupted extends Error {}

/**
 * Runs a command and then stops all that it started. The first Ctrl-C or SIGTERM stops things in order;
 * a later one exits at once, and the embedded servers then stop themselves.
 */
export async function withTeardown(command: (teardown: Teardown) => Promise<void>): Promise<void> {
  const teardown = createTeardown();
  const interrupted = new Promise<never>((_resolve, reject) => {
    let firstAt: number | undefined;
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => {
        firstAt ??= Date.now();
        // npm passes on the Ctrl-C that the terminal has already sent, so one press can arrive twice.
        if (Date.now() - firstAt > 1000) process.exit(130);
        reject(new Interrupted());
      });
    }
  });
  try {
    await Promise.race([command(teardown), interrupted, teardown.failure]);
  } finally {
    await teardown.run();
  }
}
