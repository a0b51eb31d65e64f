import type { Model, Report, Schema } from '../../../pack-api/index.js';
import type { Catalog, Script, TableState } from '../../shared/migrations.js';
import type { TableChanges } from '../changes.js';
import type { Step } from '../steps.js';
import type { Owed } from './members.js';

/** What every part of the command is given. */
export interface Job {
  readonly schema: Schema;
  readonly changes: readonly TableChanges[];
  /** The migrations before the one that is written or edited. */
  readonly history: readonly Script[];
  readonly print: (step: Step) => string;
  readonly report: Report;
}

/** What editing Prisma's statements leaves for those after them. Tables and columns go by their `origin`. */
export class Leftovers {
  /** The columns whose default and `NOT NULL` are still to be set. */
  readonly unsettled = new Set<object>();
  /** The tables that may lack an index of the schema. */
  readonly lackingIndexes = new Set<object>();
  /** Keys and indexes whose statements were taken out, since they could not run yet. */
  readonly postponed: Owed[] = [];
  /** As `Model.field`: the generated columns whose `ADD COLUMN` was taken out. */
  readonly unadded = new Set<string>();

  /** `start` is the database before the migration. Only what it stores can be lost. */
  constructor(readonly start: Catalog) {}
}

/** A table that is in no model may still have a foreign key that is in the way. Its steps need a model all the same. */
export function standInFor({ name, schema }: TableState, like: Model): Model {
  return {
    ...like,
    name,
    dbName: name,
    dbSchema: schema,
    fields: [],
    primaryKey: null,
    indexes: [],
    foreignKeys: [],
    checks: [],
  };
}
