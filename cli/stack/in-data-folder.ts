import { errorCode, SetupError } from '../../client/setup-error.ts';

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
