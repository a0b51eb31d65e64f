import { type Lending, modelId, piecesOf } from '../shared/lending.js';
import { columnViewer } from './columns.js';
import type { DrizzleContext } from './context.js';
import { helpersOf } from './helpers.js';
import { enumSymbol, schemaSymbol, tableKey, tableSymbol } from './symbols.js';
import { creatorOf, preamble, type SchemaView } from './view.js';

export function lendColumns(context: DrizzleContext, isOn: boolean): Lending {
  const { tables, names, dialect } = context;
  const columns = tables.flatMap(columnViewer(context));
  const view = preamble(context);
  const plainTypes = context.plainTypes.all;
  const schemas = new Map(view.schemas.map((item) => [schemaSymbol.id(item.source), item]));
  const enums = new Map(view.enums.map((item) => [enumSymbol.id(item.source.name), item]));
  const exported = [
    ...Array.from(schemas, ([id, { source }]) => [id, schemaSymbol.value(source)]),
    ...Array.from(enums, ([id, { source }]) => [
      id,
      [enumSymbol.value(source.name), enumSymbol.type(source.name)],
    ]),
  ];
  return {
    fields: {
      drizzleColumn: piecesOf(columns, ({ definition }) => definition),
      drizzleKey: piecesOf(columns, ({ key }) => key),
    },
    tables: new Map(tables.map((table) => [modelId(table), creatorOf(table, context)])),
    exports: [...view.schemas, ...view.enums].map(({ name }) => name),
    expected: tables.map((table) => tableSymbol.declare(tableKey(table), names.of(table))),
    definitions: {
      template: 'schema',
      helpers: {
        references: {
          ...helpersOf(dialect.name),
          ...Object.fromEntries(Array.from(plainTypes, ([id, { name }]) => [id, name])),
          ...Object.fromEntries(isOn ? [] : exported),
        },
        view: (used): SchemaView => ({
          ...view,
          helpers: used.filter((id) => ![plainTypes, schemas, enums].some((kind) => kind.has(id))),
          plainTypes: used.flatMap((id) => plainTypes.get(id) ?? []),
          schemas: used.flatMap((id) => schemas.get(id) ?? []),
          enums: used.flatMap((id) => enums.get(id) ?? []),
          isPart: true,
        }),
      },
    },
  };
}
