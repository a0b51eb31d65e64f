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
import { isFilledByDatabase } from '../shared/kysely-columns.js';
import { kyselyColumn } from './column.js';
import type { KyselyScope } from './context.js';
import type { Finding } from './findings.js';
import { assignKeys } from './keys.js';
import type { KyselyNames } from './names.js';
import { isShown } from './selection.js';
import { enumSymbol, exportSymbol, kyselyType, tableSymbol } from './symbols.js';
import type { ColumnView, EnumView, TableView } from './view.js';

const STATE_THE_TYPE =
  'Set the type that you expect with `/// @kyselyType(…)` or a `…TypeOverride` option. node_modules/prisma-emit/docs/kysely.md shows how to read the exact values.';

export function enumView(item: Enum, names: KyselyNames, { options }: KyselyScope): EnumView {
  const name = names.of(item);
  const isAmbient = /\.d\.[cm]?ts$/.test(options.enumFileName || options.fileName);
  return {
    source: item,
    name,
    declaration: enumSymbol.declare(item.name, name),
    doc: docOf(item),
    isAmbient,
    members: item.values.map((value) => ({
      source: value,
      isAmbient,
      key: key(value.name),
      value: literal(value.dbName),
      doc: docOf(value),
    })),
  };
}

/** The name of a table in its symbol and in messages. A relation may have the same name as a model. */
export function tableId({ kind, name, dbName }: Model): string {
  return kind === 'join' ? dbName : name;
}

export function tableView(
  model: Model,
  names: KyselyNames,
  scope: KyselyScope,
  note: (finding: Finding) => void,
): TableView {
  const labelOf = (field: FieldContext): string => `${tableId(model)}.${field.name}`;
  const shown = model.fields
    .filter((field) => isShown(field, scope))
    .map((item) => ({ item, path: [item.dbName], label: labelOf(item) }));
  // The warning for a join table also covers its columns.
  const keyed = assignKeys(shown, scope, model.kind === 'join' ? () => {} : note);
  const columns = [...keyed].map(([name, field]): ColumnView => {
    const { select, insert, update, isNullable, union, wrapper, type, caveat, remedy } =
      kyselyColumn(field, scope);
    if (caveat && model.kind !== 'join') note(inexactType(field, labelOf(field), caveat, remedy));
    return {
      source: field,
      model,
      key: key(name),
      doc: docOf(field),
      select,
      insert,
      update,
      isNullable,
      union,
      wrapper,
      type,
      planned: type,
    };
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
    model,
    name,
    declaration: tableSymbol.declare(tableId(model), name),
    doc: docOf(model),
    columns,
    wrappers: Object.entries(wrappers ?? {}).map(([generic, wrapper]) => ({
      declaration: exportSymbol.declare(wrapper, wrapper),
      generic: kyselyType(generic),
    })),
  };
}

function docOf({ doc }: Node): Code | null {
  return doc ? docComment(doc) : null;
}

function blocksInserts(field: FieldContext, scope: KyselyScope): boolean {
  const isHidden = field.type.kind !== 'relation' && !isShown(field, scope);
  const needsValue = field.isRequired && !field.isList;
  return isHidden && needsValue && !isFilledByDatabase(field);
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
    fix: 'Add `/// @kyselyType(…)` to include the column, or add a default.',
  };
}
