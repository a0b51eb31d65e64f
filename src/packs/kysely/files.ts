/** Which file holds what. */
import { type Code, code, docComment, type FilePlan, globalName } from '../../pack-api/index.js';
import { splitPaths } from '../shared/file-name.js';
import { enumBanner } from './banner.js';
import { aliasName } from './column.js';
import type { Context } from './context.js';
import type { Group, Groups } from './groups.js';
import { databaseSymbol, exportSymbol, kyselyType } from './symbols.js';
import type { FileView, MainView } from './view.js';

export function typeFiles({ top, schemas, entries }: Groups, context: Context): FilePlan[] {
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
  const file = (path: string, group: Group, rest: Partial<FileView> = {}): FilePlan => ({
    path,
    template: 'types',
    banner,
    view: { ...fileView(group, context), ...rest },
  });
  const declareSchema = (name: string): Code => exportSymbol.declare(`${name}.*`, name);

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
        ...file(enumFileName, { enums: top.enums, tables: [], aliases: [] }),
        banner: enumBanner(context.options),
      },
    ];
  }
  const aliases = [top, ...schemas].flatMap((group) => group.aliases);
  const namespaces = schemas.map(({ name, enums, tables }) => ({
    declaration: declareSchema(name),
    enums,
    tables,
  }));
  return [file(fileName, { ...top, aliases }, { main, namespaces })];
}

function fileView({ enums, tables, aliases }: Group, context: Context): FileView {
  const used = [...new Set(aliases)].sort((a, b) => (a.name < b.name ? -1 : 1));
  return {
    modules: [],
    aliases: used.map((alias) => {
      const name = aliasName(alias, context);
      return {
        doc: docComment(alias.doc),
        declaration: alias.parameter ? code`${name}<${alias.parameter}>` : name,
        type: alias.type,
      };
    }),
    enums,
    tables,
    namespaces: [],
    main: null,
  };
}

/** A schema's name as a file name that stays in its folder, and is not the main file's. */
function stemOf(dbSchema: string): string {
  return dbSchema.replace(/[^\p{L}\p{N}_$-]/gu, '_').replace(/^index$/i, '$&.schema');
}
