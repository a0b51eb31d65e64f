/** The declarations of the output, by the schema that they are grouped under. */
import { type Code, code, type Enum, key, type Model } from '../../pack-api/index.js';
import type { KyselyContext, KyselyScope } from './context.js';
import { enumView, tableId, tableView } from './declarations.js';
import { type Finding, reportFindings } from './findings.js';
import { assignKeys } from './keys.js';
import { groupOf, nameExports } from './names.js';
import { type Selection, tablePath } from './selection.js';
import { enumSymbol, tableSymbol } from './symbols.js';
import type { GroupView, MainView } from './view.js';

export interface SchemaGroup extends GroupView {
  readonly dbSchema: string;
  readonly name: string;
  /** The path of the file that it is in. */
  readonly module: Code;
}

export interface Groups {
  /** The declarations that are not in a namespace or a separate module. */
  readonly top: GroupView;
  readonly schemas: readonly SchemaGroup[];
  /** The entries of `DB`. */
  readonly entries: MainView['tables'];
}

export function groupDeclarations(selection: Selection, context: KyselyContext): Groups {
  const { options } = context;
  const findings: Finding[] = [];
  const note = (finding: Finding): void => void findings.push(finding);
  const names = nameExports(selection, context);
  const enums = new Map(selection.enums.map((item) => [item.name, item]));
  const namespaces = new Set(names.namespaces.values());

  /** Names from a module are imported. Names from a namespace need the namespace as a prefix when they are used outside it. */
  const reach = (symbol: Code, item: Model | Enum, from: string | null): Code => {
    const group = groupOf(item, options);
    if (options.groupBySchema !== true || group === null || group === from) return symbol;
    return code`${names.namespaces.get(group) as string}.${symbol}`;
  };

  const groupFor = (group: string | null): GroupView => {
    const scope: KyselyScope = {
      ...context,
      plainColumns: new Map(),
      isNamespace: (name) => namespaces.has(name),
      enumType(name) {
        const item = enums.get(name);
        return item ? reach(enumSymbol.type(name), item, group) : null;
      },
    };
    const isMember = (item: Model | Enum): boolean => groupOf(item, options) === group;
    const tables = selection.tables
      .filter(isMember)
      .map((model) => tableView(model, names, scope, note));
    return {
      enums: selection.enums.filter(isMember).map((item) => enumView(item, names, scope)),
      tables,
    };
  };

  const moduleOf = (group: string): Code => {
    const model = selection.tables.find(({ dbSchema }) => dbSchema === group);
    const item = selection.enums.find(({ dbSchema }) => dbSchema === group);
    return model ? tableSymbol.module(tableId(model)) : enumSymbol.module(item?.name ?? '');
  };

  const entries = [...tableKeys(selection, context, note)]
    .sort(([a], [b]) => compare(a, b))
    .map(([name, model]) => ({
      key: key(name),
      type: reach(tableSymbol.type(tableId(model)), model, null),
    }));
  const top = groupFor(null);
  const schemas = [...names.namespaces].map(([dbSchema, name]) => ({
    ...groupFor(dbSchema),
    dbSchema,
    name,
    module: moduleOf(dbSchema),
  }));
  reportFindings(findings, context.report);
  return { top, schemas, entries };
}

/** Each table by its key in `DB`. */
export function tableKeys(
  selection: Selection,
  context: KyselyContext,
  note: (finding: Finding) => void,
): Map<string, Model> {
  const { options } = context;
  const named = selection.tables.map((item) => ({
    item,
    path: tablePath(item, options),
    label: tableId(item),
    isJoinTable: item.kind === 'join',
  }));
  return assignKeys(named, context, note);
}

/** Alphabetical, and the same in every locale. */
function compare(a: string, b: string): number {
  const [left, right] = [`${a.toLowerCase()}\0${a}`, `${b.toLowerCase()}\0${b}`];
  return left < right ? -1 : Number(left > right);
}
