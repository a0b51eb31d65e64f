// For each model marked `/// @@Audit.table("…")`: a Drizzle table that logs changes, and a function that finds them.
import {
  attribute,
  definePack,
  definePlugin,
  defineSymbol,
  drizzleKeys,
  error,
  type FilePlan,
  imported,
  literal,
  type Model,
  symbols,
  z,
} from 'prisma-emit';

export const audit = definePlugin({
  namespace: 'Audit',
  methods: {
    table: { targets: { block: true }, parameters: { name: { type: 'string', required: true } } },
    skip: { targets: { field: true } },
  },
});

/** Whoever prints one of these gets its import, in this pack or any other. */
export const logSymbol = defineSymbol('audit.log');
const show = defineSymbol('audit.show');

const pg = Object.fromEntries(
  ['pgTable', 'serial', 'text', 'timestamp'].map((name) => [
    name,
    imported(name, { from: 'drizzle-orm/pg-core' }),
  ]),
);

export default definePack({
  name: 'audit',
  templates: new URL('./templates/', import.meta.url),
  options: z.object({ folder: z.string().default('audit') }),
  plugins: [audit],
  plan({ schema, options: { folder }, report }) {
    if (schema.provider !== 'postgresql') {
      report(
        error(
          'audit-database',
          schema.at,
          'The audit pack needs PostgreSQL.',
          'Remove it from `packs`.',
        ),
      );
      return [];
    }
    const audited = schema.models.flatMap((model) => {
      const table = attribute(model, audit, 'table');
      return table ? { model, table: table.name } : [];
    });
    const modules = audited.map(({ model }) => logSymbol.module(model.name));
    return [
      ...audited.map(({ model, table }) => logFile(model, table, folder)),
      { path: `${folder}/show.ts`, template: 'show', view: { show: show.declare('', 'show') } },
      { path: `${folder}/index.ts`, template: 'index', view: { modules } },
    ];
  },
});

function logFile(model: Model, table: string, folder: string): FilePlan {
  const fields = model.fields.filter(
    (field) => field.type.kind !== 'relation' && !attribute(field, audit, 'skip'),
  );
  const key = model.primaryKey ?? model.indexes.find(({ kind }) => kind === 'unique');
  const keys = new Map(Array.from(drizzleKeys(model.fields), ([{ name }, inRow]) => [name, inRow]));
  const keyOf = ({ name }: { name: string }): string => keys.get(name) ?? name;
  return {
    path: `${folder}/${model.name}.log.ts`,
    template: 'log',
    view: {
      pg,
      model: model.name,
      log: logSymbol.declare(model.name, `${model.name}Log`),
      table: literal(table),
      source: symbols.drizzle.table(model.name),
      show: show.value(''),
      key: literal(key?.fields.map(keyOf) ?? []),
      fields: literal(fields.map(keyOf)),
    },
  };
}
