import {
  type Code,
  type Enum,
  imported,
  type Model,
  type PlanInput,
} from '../../pack-api/index.js';
import { mayUseDataApi } from './data-api.js';
import type { Dialect } from './dialects/dialect.js';
import { Helpers } from './helpers.js';
import { type Names, nameAll } from './names.js';
import { type Namesake, namesakesOf } from './namesakes.js';
import type { Options } from './options.js';

/** What every part of the view is made from. */
export interface Context extends PlanInput<Options> {
  readonly dialect: Dialect;
  /** Drizzle 1.0, and not 0.4x. */
  readonly isV1: boolean;
  /** The driver is the AWS Data API, or may be. */
  readonly mayUseDataApi: boolean;
  readonly names: Names;
  readonly helpers: Helpers;
  /** Models, views and join tables, in the order of the file. */
  readonly tables: readonly Model[];
  readonly namesakes: ReadonlyMap<Model, Namesake>;
  model(name: string): Model;
  enum(name: string): Enum;
  /** An export of the dialect's module, such as `drizzle-orm/pg-core`. */
  core(name: string, as?: 'value' | 'type'): Code;
}

export function createContext(input: PlanInput<Options>, dialect: Dialect): Context {
  const { schema, options, project } = input;
  const isV1 =
    Number.parseInt(options.version ?? project.installedVersion('drizzle-orm') ?? '0', 10) >= 1;
  const models = new Map(schema.models.map((model) => [model.name, model]));
  const enums = new Map(schema.enums.map((item) => [item.name, item]));
  const names = nameAll(input, isV1);
  const tables = [...schema.models, ...schema.joinTables];
  return {
    ...input,
    dialect,
    isV1,
    mayUseDataApi: mayUseDataApi(input),
    names,
    helpers: new Helpers(),
    tables,
    namesakes: namesakesOf({ tables, names, options, isV1 }),
    model: (name) => models.get(name) as Model,
    enum: (name) => enums.get(name) as Enum,
    core: (name, as = 'value') => imported(name, { from: dialect.module, as }),
  };
}
