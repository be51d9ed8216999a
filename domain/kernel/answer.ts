/** What a request is answered. One with an `Idempotency-Key` is stored so, in the commit of its work. */
export interface Answer {
  readonly status: number;
  /** JSON, or bytes: those of JSON unless the headers give another type. */
  readonly body?: unknown;
  /** In place of `body`, where that has been written out already. */
  readonly json?: string;
  readonly headers?: Readonly<Record<string, string>> | undefined;
}
