/** Statements that commit together. They may lock a busy table, so they must be quick: no scan and no rewrite. */
export interface SchemaStep {
  readonly title: string;
  readonly sql: string;
}

/** An index that is built while the table is written to. */
export interface IndexStep {
  readonly title: string;
  readonly index: string;
  /** What follows `on`, such as `events (tenant_id, type) where type is not null`. */
  readonly on: string;
}

/** One statement for each page of a table. Its place commits with each page, so it resumes where it stopped. */
export interface BackfillStep {
  readonly title: string;
  readonly table: string;
  /** The columns of a unique index, in its order. */
  readonly key: readonly string[];
  /** Reads the page's rows from `page`. */
  readonly forEachPage: string;
}

export type Step = SchemaStep | IndexStep | BackfillStep;

export interface Migration {
  readonly name: string;
  /** Whether the previous version of Levy may go on running, and start, once this has begun. */
  readonly onlyAdds: boolean;
  readonly steps: readonly Step[];
}
