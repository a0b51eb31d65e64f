/** The view of one enum, and of one table. */
import {
  type Code,
  docComment,
  type Enum,
  type FieldContext,
  key,
  literal,
  type Model,
  type Node,
} from '../../pack-api/index.js';
import { columnOf } from './column.js';
import type { Scope } from './context.js';
import { hasDatabaseDefault } from './defaults.js';
import type { Finding } from './findings.js';
import { assignKeys } from './keys.js';
import type { Names } from './names.js';
import { isShown } from './selection.js';
import { enumSymbol, exportSymbol, kyselyType, tableSymbol } from './symbols.js';
import type { Alias } from './value-type.js';
import type { EnumView, TableView } from './view.js';

const STATE_THE_TYPE =
  'State the type that you expect with `/// @kyselyType(…)` or a `…TypeOverride` option. node_modules/prisma-emit/docs/kysely.md has set-ups that lose nothing.';

export function enumView(item: Enum, names: Names, { options }: Scope): EnumView {
  const name = names.of(item);
  return {
    name,
    declaration: enumSymbol.declare(item.name, name),
    doc: docOf(item),
    isAmbient: /\.d\.[cm]?ts$/.test(options.enumFileName || options.fileName),
    members: item.values.map((value) => ({
      key: key(value.name),
      value: literal(value.dbName),
      doc: docOf(value),
    })),
  };
}

/** What its symbol and messages call a table. A relation may be named like a model. */
export function tableId({ kind, name, dbName }: Model): string {
  return kind === 'join' ? dbName : name;
}

export function tableView(
  model: Model,
  names: Names,
  scope: Scope,
  note: (finding: Finding) => void,
): TableView & { readonly aliases: readonly Alias[] } {
  const labelOf = (field: FieldContext): string => `${tableId(model)}.${field.name}`;
  const shown = model.fields
    .filter((field) => isShown(field, scope))
    .map((item) => ({ item, path: [item.dbName], label: labelOf(item) }));
  const columns = [...assignKeys(shown, scope, note)].map(([name, field]) => {
    const { type, alias, caveat, remedy } = columnOf(field, scope);
    if (caveat && model.kind !== 'join') note(inexactType(field, labelOf(field), caveat, remedy));
    return { key: key(name), type, doc: docOf(field), alias };
  });
  if (model.kind === 'model') {
    for (const field of model.fields)
      if (blocksInserts(field, scope)) note(hiddenColumn(field, labelOf(field)));
  }

  const wrapped = names.wrapped(model);
  const name = wrapped?.table ?? names.of(model);
  const wrappers = wrapped && {
    Selectable: names.of(model),
    Insertable: wrapped.insert,
    Updateable: wrapped.update,
  };
  return {
    name,
    declaration: tableSymbol.declare(tableId(model), name),
    doc: docOf(model),
    columns,
    wrappers: Object.entries(wrappers ?? {}).map(([generic, wrapper]) => ({
      declaration: exportSymbol.declare(wrapper, wrapper),
      generic: kyselyType(generic),
    })),
    aliases: columns.flatMap(({ alias }) => alias ?? []),
  };
}

function docOf({ doc }: Node): Code | null {
  return doc ? docComment(doc) : null;
}

function blocksInserts(field: FieldContext, scope: Scope): boolean {
  const isHidden = field.type.kind !== 'relation' && !isShown(field, scope);
  const needsValue = field.isRequired && !field.isList && !field.isGenerated;
  return isHidden && needsValue && !hasDatabaseDefault(field, scope);
}

function inexactType(
  { at }: FieldContext,
  subject: string,
  problem: string,
  fix = STATE_THE_TYPE,
): Finding {
  return { code: 'kysely-inexact-type', at, subject, problem, fix };
}

function hiddenColumn({ at }: FieldContext, subject: string): Finding {
  return {
    code: 'kysely-hidden-column',
    at,
    subject,
    problem: 'is required but left out of the Kysely types, so inserts into its table fail',
    fix: 'Bring it in with `/// @kyselyType(…)`, or give the column a default.',
  };
}
