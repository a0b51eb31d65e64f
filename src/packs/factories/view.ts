import {
  type Code,
  code,
  imported,
  key,
  type Model,
  type Project,
  type Schema,
} from '../../pack-api/index.js';
import { isClientBefore } from '../shared/client-version.js';
import type { FileHelpers } from '../shared/engine.js';
import { blockingField } from '../shared/value-limits.js';
import { type FieldView, fieldViews, keysOf } from './fields.js';
import { byHelper, HELPERS, type HelperName } from './helpers.js';
import {
  clientKey,
  type Graph,
  graphOf,
  type LinkView,
  linksOf,
  type ParentView,
  parentsOf,
} from './relations.js';

export interface FactoriesView {
  readonly models: readonly ModelView[];
  /** The namespace `Prisma`, as a type. */
  readonly prisma: Code;
  /** The class of a `Bytes` value. */
  readonly bytesClass: Code;
  readonly hasChecks: boolean;
  readonly hasLaterParents: boolean;
  /** Printing `use.email` asks for that helper, and `has.email` then says that the file has to define it. */
  readonly use: Readonly<Record<HelperName, Code>>;
  readonly has: Readonly<Record<HelperName, boolean>>;
}

export interface ModelView {
  readonly model: Model;
  /** Its key in Prisma Client. */
  readonly property: Code;
  /** The type of its `data`. */
  readonly data: Code;
  /** Why Prisma Client cannot create its rows, and what to do. Null if it can. */
  readonly refusal: string | null;
  readonly fields: readonly FieldView[];
  readonly keys: readonly (readonly string[])[];
  readonly parents: readonly ParentView[];
  readonly links: readonly LinkView[];
  readonly checks: readonly { readonly name: string; readonly fields: readonly string[] }[];
}

export function fileView(schema: Schema, project: Project): FileHelpers<FactoriesView> {
  const graph = graphOf(schema);
  const prisma = imported('Prisma', { from: project.clientModule, as: 'type' });
  const models = Array.from(graph.models.values(), (model) => modelView(model, graph, prisma));
  const common = {
    models,
    prisma,
    bytesClass: isClientBefore(project, 6) ? code`Buffer` : code`Uint8Array`,
    hasChecks: models.some(({ checks }) => checks.length > 0),
    hasLaterParents: models.some(({ parents }) => parents.some(({ when }) => when === 'later')),
    use: HELPERS,
  };
  return {
    references: HELPERS,
    view: (used) => ({ ...common, has: byHelper((name) => used.includes(name)) }),
  };
}

function modelView(model: Model, graph: Graph, prisma: Code): ModelView {
  const refusal = refusalOf(model);
  const property = key(clientKey(model.name));
  if (refusal)
    return {
      model,
      property,
      refusal,
      data: code`never`,
      fields: [],
      keys: [],
      parents: [],
      links: [],
      checks: [],
    };
  const parents = parentsOf(model, graph);
  const fields = fieldViews(model, parents, graph);
  return {
    model,
    property,
    refusal,
    data: code`${prisma}.${model.name}UncheckedCreateInput`,
    fields,
    keys: keysOf(model),
    parents,
    links: linksOf(model, graph, (other) => !refusalOf(other)),
    checks: model.checks.map(({ dbName, field, expression }) => {
      const named = [field, ...expression.names.map(({ member }) => member)];
      const mentions = (name: string): boolean => named.includes(name);
      return { name: dbName, fields: model.fields.map(({ name }) => name).filter(mentions) };
    }),
  };
}

function refusalOf(model: Model): string | null {
  if (model.kind === 'view')
    return `${model.name} is a view, so its rows cannot be created. Create rows in the tables that it reads.`;
  const field = blockingField(model);
  if (!field) return null;
  const kind = field.isIgnored
    ? 'has `@ignore`'
    : field.isGenerated
      ? 'is generated'
      : 'is `Unsupported`';
  const fix =
    'Give it a `@default(dbgenerated(…))` or make it optional, or insert the row with SQL.';
  return `${model.name}.${field.name} is required and ${kind}, so Prisma Client cannot create the row. ${fix}`;
}
