import {
  type Column,
  type Enum,
  type FieldContext,
  imported,
  type Model,
  type PlanInput,
} from '../../pack-api/index.js';
import { isDrizzleV1 } from '../shared/drizzle-file.js';
import { type Builders, buildersOf, columnDescriber } from '../shared/engine.js';
import { type Callee, callee } from '../shared/parts.js';
import type { Dialect, DialectContext } from './dialects/dialect.js';
import { PlainTypes } from './helpers.js';
import { type Link, linksOf } from './links.js';
import { type Names, nameAll } from './names.js';
import { type Namesake, namesakesOf } from './namesakes.js';
import type { DrizzleOptions } from './options.js';

/** Drizzle's driver for the AWS Data API imports this. */
export const DATA_API_CLIENT = '@aws-sdk/client-rds-data';

/** The shared input for building every part of the view. */
export interface DrizzleContext extends PlanInput<DrizzleOptions>, DialectContext {
  readonly dialect: Dialect;
  readonly builders: Builders;
  readonly names: Names;
  /** Models, views and join tables, in the order of the file. */
  readonly tables: readonly Model[];
  readonly namesakes: ReadonlyMap<Model, Namesake>;
  /** Each model's relations. Empty if none are written. */
  readonly links: ReadonlyMap<Model, Link[]>;
  model(name: string): Model;
  enum(name: string): Enum;
  /** The column that a field would have without its `@type`. */
  withoutBuilder(field: FieldContext): Column;
}

export function createContext(input: PlanInput<DrizzleOptions>, dialect: Dialect): DrizzleContext {
  const { schema, options, project } = input;
  const isV1 = isDrizzleV1(options, project);
  const models = new Map(schema.models.map((model) => [model.name, model]));
  const enums = new Map(schema.enums.map((item) => [item.name, item]));
  const names = nameAll(input, isV1);
  const tables = [...schema.models, ...schema.joinTables];
  const describe = columnDescriber(schema, options);
  return {
    ...input,
    dialect,
    builders: buildersOf(schema.provider, options) as Builders,
    isV1,
    mayUseDataApi: mayUseDataApi(input),
    names,
    plainTypes: new PlainTypes(),
    tables,
    namesakes: namesakesOf(tables, names, !isV1 && options.exportRelations),
    links: options.exportRelations ? linksOf(schema) : new Map(),
    model: (name) => models.get(name) as Model,
    enum: (name) => enums.get(name) as Enum,
    withoutBuilder: (field) => describe({ ...field, columnType: null }) as Column,
    core: exportsOf(dialect.module),
  };
}

/** Whether Json may arrive as text. A column cannot distinguish that text from a JSON string that another driver has already parsed. */
function mayUseDataApi({ schema, options, project }: PlanInput<DrizzleOptions>): boolean {
  if (schema.provider !== 'postgresql') return false;
  return options.dataApi ?? project.installedVersion(DATA_API_CLIENT) !== null;
}

function exportsOf(from: string): DialectContext['core'] {
  const known = new Map<string, Callee>();
  return (name, as = 'value') => {
    const id = as === 'value' ? name : `${as} ${name}`;
    const found = known.get(id) ?? callee(name, imported(name, { from, as }));
    known.set(id, found);
    return found;
  };
}
