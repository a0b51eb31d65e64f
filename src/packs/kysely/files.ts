/** Distributes the declarations over the output files. */
import { type Code, code, docComment, type FilePlan, globalName } from '../../pack-api/index.js';
import type { FileHelpers } from '../shared/engine.js';
import { splitPaths } from '../shared/file-name.js';
import { enumBanner } from './banner.js';
import { aliasName } from './column.js';
import type { KyselyContext } from './context.js';
import { aliasesOf } from './dialects.js';
import type { Groups } from './groups.js';
import { databaseSymbol, exportSymbol, kyselyType, schemaKey } from './symbols.js';
import type { Alias } from './value-type.js';
import type { AliasView, FileView, GroupView, MainView } from './view.js';

export function typeFiles({ top, schemas, entries }: Groups, context: KyselyContext): FilePlan[] {
  const { fileName, enumFileName, groupBySchema, dbTypeName, banner } = context.options;
  const declare = (name: string): Code => exportSymbol.declare(name, name);
  const main: MainView = {
    Generated: declare('Generated'),
    Timestamp: declare('Timestamp'),
    ColumnType: kyselyType('ColumnType'),
    Date: globalName('Date'),
    DB: databaseSymbol.declare('', dbTypeName),
    tables: entries,
  };
  const file = (
    path: string,
    { enums, tables }: GroupView,
    rest: Partial<FileView> = {},
  ): FilePlan => ({
    path,
    template: 'types',
    banner,
    helpers: withAliases(
      { modules: [], enums, tables, namespaces: [], main: null, ...rest },
      context,
    ),
  });
  const declareSchema = (name: string): Code => exportSymbol.declare(schemaKey(name), name);

  if (groupBySchema === 'module') {
    const pathOf = splitPaths(fileName);
    const modules = schemas.map(({ name, module }) => ({
      declaration: declareSchema(name),
      path: module,
    }));
    return [
      file(pathOf('index'), top, { main, modules }),
      ...schemas.map((group) => file(pathOf(stemOf(group.dbSchema)), group)),
    ];
  }
  if (enumFileName && top.enums.length > 0) {
    return [
      file(fileName, { ...top, enums: [] }, { main }),
      {
        ...file(enumFileName, { enums: top.enums, tables: [] }),
        banner: enumBanner(context.options),
      },
    ];
  }
  const namespaces = schemas.map(({ name, enums, tables }) => ({
    declaration: declareSchema(name),
    enums,
    tables,
  }));
  return [file(fileName, top, { main, namespaces })];
}

/** A file declares the private types that it prints. */
export function withAliases(
  view: Omit<FileView, 'aliases'>,
  context: KyselyContext,
): FileHelpers<FileView> {
  const aliases = aliasesOf(context.dialect);
  const viewOf = (alias: Alias): AliasView => {
    const name = aliasName(alias, context);
    return {
      doc: docComment(alias.doc),
      declaration: alias.parameter ? code`${name}<${alias.parameter}>` : name,
      type: alias.type,
    };
  };
  return {
    references: Object.fromEntries(aliases.map((alias) => [alias.name, aliasName(alias, context)])),
    view: (used): FileView => ({
      ...view,
      aliases: aliases.filter(({ name }) => used.includes(name)).map(viewOf),
    }),
  };
}

/** Converts a database schema's name to a file name that stays inside the folder and differs from the main file's name. */
function stemOf(dbSchema: string): string {
  return dbSchema.replace(/[^\p{L}\p{N}_$-]/gu, '_').replace(/^index$/i, '$&.schema');
}
