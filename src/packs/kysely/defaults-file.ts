/** `kysely-defaults.ts`: a plugin that fills in the values that otherwise only Prisma Client generates. */
import {
  type Code,
  type Column,
  code,
  type FieldContext,
  type FilePlan,
  globalName,
  literal,
  local,
  type Model,
  type Schema,
} from '../../pack-api/index.js';
import { toCamelCase } from '../shared/camel-case.js';
import { ID_HELPERS, idMaker } from '../shared/id-makers.js';
import { isFilledByPlugin, KYSELY_DEFAULTS_FILE } from '../shared/kysely-columns.js';
import type { KyselyContext } from './context.js';
import { isShown, type Selection, tablePath } from './selection.js';
import type { DefaultsView, FilledColumnView, FilledTableView } from './view.js';

const REFERENCES = Object.fromEntries(
  Object.entries(ID_HELPERS).map(([partial, name]) => [partial, local(name)]),
);

export function defaultsFiles(
  schema: Schema,
  selection: Selection,
  context: KyselyContext,
): FilePlan[] {
  if (!context.options.clientDefaults) return [];
  const filled = selection.tables
    .map((model) => tableView(model, filledColumns(model, context), context))
    .filter(({ columns }) => columns.length > 0);
  // For a table in an unknown schema, the plugin uses the table in the default schema. `withSchema` needs this.
  const known = new Set(filled.map(({ model }) => model));
  const plainNames = new Set(
    filled.map(({ model }) => tablePath(model, context.options).join('.')),
  );
  const namesakes = [...schema.models, ...schema.joinTables]
    .filter((model) => !known.has(model) && plainNames.has(model.dbName))
    .map((model) => tableView(model, [], context));
  const view = (helpers: readonly string[]): DefaultsView => ({
    tables: [...filled, ...namesakes],
    helpers,
    hasManyTableUpdates: context.provider === 'mysql',
    local,
    global: globalName,
  });
  return [
    { path: KYSELY_DEFAULTS_FILE, template: 'defaults', helpers: { references: REFERENCES, view } },
  ];
}

function tableView(
  model: Model,
  columns: readonly FilledColumnView[],
  { options }: KyselyContext,
): FilledTableView {
  const name = tablePath(model, options).join('.');
  const names = new Set([name, options.camelCase ? toCamelCase(name) : name]);
  return { model, names: literal([...names]), columns };
}

function filledColumns(model: Model, context: KyselyContext): FilledColumnView[] {
  const { options } = context;
  return model.fields.flatMap((source): FilledColumnView[] => {
    const { column, dbName } = source;
    if (!column?.fill.isWritable || !isShown(source, context)) return [];
    const onInsert = isFilledByPlugin(source, options);
    const { onUpdate } = column.fill;
    if (!onInsert && !onUpdate) return [];
    const key = options.camelCase ? toCamelCase(dbName) : dbName;
    return [
      {
        source,
        name: literal(dbName),
        key: key === dbName ? null : literal(key),
        id: onUpdate ? null : idOf(source),
        time: onUpdate ? code`(now) => ${timeOf(column, context)}` : null,
        onInsert,
      },
    ];
  });
}

function idOf({ default: written, name }: FieldContext): Code {
  const maker = written?.kind === 'function' && idMaker(written.name, written.args);
  if (!maker) throw new Error(`The field ${name} has no default that makes an id.`);
  const make = local(ID_HELPERS[maker.helper]);
  return maker.length === null ? make : code`() => ${make}(${maker.length})`;
}

/** `now` in the format that Prisma Client stores. A string does not depend on the driver's settings. */
function timeOf({ domain, values, builder }: Column, { provider, options }: KyselyContext): Code {
  const iso = code`now.toISOString()`;
  if (options.driver === 'prisma' && values.driver === 'date') return code`now`;
  if (values.driver === 'number')
    return builder?.mode === 'timestamp'
      ? code`${globalName('Math')}.floor(now.getTime() / 1000)`
      : code`now.getTime()`;
  if (domain.kind === 'day') return code`${iso}.slice(0, 10)`;
  if (domain.kind === 'time') return code`${iso}.slice(11, ${domain.hasZone ? 24 : 23})`;
  if (provider === 'mysql') return code`${iso}.slice(0, 23).replace('T', ' ')`;
  return provider === 'sqlite' ? code`${iso}.replace('Z', '+00:00')` : iso;
}
