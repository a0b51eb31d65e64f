/** Which tables, columns and enums the output has. */

import {
  didYouMean,
  type Enum,
  type FieldContext,
  type Model,
  type Schema,
  warning,
} from '../../pack-api/index.js';
import { isHiddenFromClient } from '../shared/engine.js';
import { annotatedType } from '../shared/kysely-columns.js';
import type { KyselyContext } from './context.js';
import type { KyselyOptions } from './options.js';

export interface Selection {
  /** Models, views and join tables. */
  readonly tables: readonly Model[];
  readonly enums: readonly Enum[];
}

export function select(schema: Schema, context: KyselyContext): Selection {
  const { options, project, report } = context;
  const all = [...schema.models, ...schema.joinTables].filter(({ isIgnored }) => !isIgnored);
  const wanted = options.filterBySchema;
  if (!wanted) return { tables: all, enums: schema.enums };

  const known = [...schema.models, ...schema.enums].flatMap(({ dbSchema }) => dbSchema ?? []);
  for (const name of wanted.filter((name) => !known.includes(name))) {
    const message = `No model, view or enum has \`@@schema("${name}")\`.`;
    report(
      warning('no-match', project.optionAt('filterBySchema'), message, didYouMean(name, known)),
    );
  }
  const isWanted = ({ dbSchema }: Model | Enum): boolean =>
    dbSchema === null || wanted.includes(dbSchema);
  const tables = all.filter(isWanted);
  const used = new Set(
    tables.flatMap(({ fields }) =>
      fields.filter((field) => isShown(field, context)).flatMap(namesIn),
    ),
  );
  return { tables, enums: schema.enums.filter((item) => isWanted(item) || used.has(item.name)) };
}

/** An `@ignore` or `Unsupported` column is shown only if the user gives it a type. */
export function isShown(field: FieldContext, { options }: KyselyContext): boolean {
  if (field.type.kind === 'relation') return false;
  return !isHiddenFromClient(field) || (options.showIgnored && annotatedType(field) !== null);
}

/** A table's name, with its database schema as a prefix unless that is the default schema. */
export function tablePath({ dbSchema, dbName }: Model, { defaultSchema }: KyselyOptions): string[] {
  return dbSchema === null || dbSchema === defaultSchema ? [dbName] : [dbSchema, dbName];
}

function namesIn(field: FieldContext): string[] {
  const written = annotatedType(field)?.names.flatMap(({ name, member }) => [name, member ?? name]);
  return written ?? (field.type.kind === 'enum' ? [field.type.name] : []);
}
