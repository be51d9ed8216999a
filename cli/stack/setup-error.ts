/** A problem with the machine or the settings. The message is one sentence: what is wrong, and what to do. */
export class SetupError extends Error {
  override name = 'SetupError';
}

/** The operating system's code for a failed call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Runs work on the data folder, and reports a refusal by the file system as a `SetupError`. */
export async function inDataFolder<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new SetupError(
      `Levy cannot use the data folder ${path} (${error.syscall}: ${errorCode(error)}); ` +
        'set LEVY_DATA_DIR to a folder on a local disk that you own and can write to.',
      { cause: error },
    );
  }
}
