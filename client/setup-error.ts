/** A problem with the machine or the settings. The message is one sentence: what is wrong, and what to do. */
export class SetupError extends Error {
  override name = 'SetupError';
}

/** The operating system's code for a failed call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
