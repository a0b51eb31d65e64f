import { type Code, code, docComment, globalName, key } from '../../pack-api/index.js';
import { type Lending, modelId, piecesOf } from '../shared/lending.js';
import type { KyselyContext, KyselyScope } from './context.js';
import { enumView, tableView } from './declarations.js';
import { driverFiles } from './driver-file.js';
import { withAliases } from './files.js';
import { type Finding, reportFindings } from './findings.js';
import { tableKeys } from './groups.js';
import { groupOf, nameExports } from './names.js';
import type { Selection } from './selection.js';
import {
  enumSymbol,
  exportSymbol,
  GENERATED,
  kyselyType,
  schemaKey,
  TIMESTAMP,
} from './symbols.js';
import type { AliasView, FileView } from './view.js';

const COLUMN_TYPE = kyselyType('ColumnType');
const DATE = globalName('Date');

/** The types that types.eta exports from the main file. A file that borrows them does not export them. */
const MAIN_TYPES: Readonly<Record<string, AliasView & { readonly reference: Code }>> = {
  Generated: {
    reference: GENERATED,
    doc: docComment('A column that an insert may leave out, since the database fills it in.'),
    declaration: code`${GENERATED}<T>`,
    type: code`T extends ${COLUMN_TYPE}<infer S, infer I, infer U>
  ? ${COLUMN_TYPE}<S, I | undefined, U>
  : ${COLUMN_TYPE}<T, T | undefined, T>`,
  },
  Timestamp: {
    reference: TIMESTAMP,
    doc: docComment('Read as a date, and written as a date or as text.'),
    declaration: TIMESTAMP,
    type: code`${COLUMN_TYPE}<${DATE}, ${DATE} | string, ${DATE} | string>`,
  },
};

export function lendTypes(selection: Selection, given: KyselyContext, isOn: boolean): Lending {
  // The user's file has no banner, and no namespaces.
  const groupBySchema = isOn && given.options.groupBySchema;
  const options = { ...given.options, banner: '', fileName: '', enumFileName: '', groupBySchema };
  const context = { ...given, options };
  const names = nameExports(selection, context);
  const byName = new Map(selection.enums.map((item) => [item.name, item]));
  const namespaces = [...names.namespaces.values()];
  const scope: KyselyScope = {
    ...context,
    plainColumns: new Map(),
    isNamespace: (name) => namespaces.includes(name),
    enumType(name) {
      const item = byName.get(name);
      if (!item) return null;
      const namespace =
        groupBySchema === true && names.namespaces.get(groupOf(item, options) ?? '');
      return namespace
        ? code`${exportSymbol.type(schemaKey(namespace))}.${names.of(item)}`
        : enumSymbol.type(name);
    },
  };
  const findings: Finding[] = [];
  const columns = selection.tables.flatMap(
    (model) => tableView(model, names, scope, (finding) => findings.push(finding)).columns,
  );
  const keys = tableKeys(selection, context, (finding) => findings.push(finding));
  reportFindings(findings, context.report);

  // An enum may be renamed to avoid a name in the user's file.
  const enums = new Map(
    selection.enums
      .map((item) => enumView(item, names, scope))
      .map((view) => [enumSymbol.id(view.source.name), { ...view, name: view.declaration }]),
  );
  const own = withAliases(
    { modules: [], enums: [], tables: [], namespaces: [], main: null },
    context,
  );
  const exported = [
    ...Object.entries(MAIN_TYPES).map(([name, { reference }]) => [
      exportSymbol.id(name),
      reference,
    ]),
    ...Array.from(enums, ([id, { source }]) => [id, enumSymbol.type(source.name)]),
  ];
  return {
    fields: {
      kyselyType: piecesOf(columns, ({ type }) => type),
      kyselyKey: piecesOf(columns, (column) => column.key),
    },
    tables: new Map(Array.from(keys, ([name, model]) => [modelId(model), key(name)])),
    driver: () => driverFiles(selection, context)[0],
    exports: [
      ...Object.keys(MAIN_TYPES).map((name) => exportSymbol.declare(name, name)),
      ...namespaces.map((name) => exportSymbol.declare(schemaKey(name), name)),
      ...Array.from(enums.values(), ({ declaration }) => declaration),
    ],
    definitions: {
      template: 'types',
      helpers: {
        references: { ...own.references, ...Object.fromEntries(isOn ? [] : exported) },
        view(used): FileView {
          const view = own.view(used) as FileView;
          const main = Object.entries(MAIN_TYPES).filter(([name]) =>
            used.includes(exportSymbol.id(name)),
          );
          return {
            ...view,
            aliases: [...main.map(([, alias]) => alias), ...view.aliases],
            enums: used.flatMap((id) => enums.get(id) ?? []),
          };
        },
      },
    },
  };
}
