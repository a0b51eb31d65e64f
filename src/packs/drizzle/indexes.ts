import {
  type Call,
  type Code,
  code,
  didYouMean,
  embedCall,
  type ForeignKey,
  type Index,
  type IndexField,
  join,
  literal,
  type Model,
  templateText,
} from '../../pack-api/index.js';
import { bindings } from './bindings.js';
import type { DrizzleContext } from './context.js';
import { problemOf } from './leniency.js';
import { orm, ownColumn, rawSql } from './references.js';

/** `index('Pet_name_idx').on(t.name)` */
export function indexDefinition(index: Index, table: Model, context: DrizzleContext): Code {
  const methods = knownMethods(index, context);
  const parts = join(index.fields.map((part) => indexPart(part, table, context)));
  return join(
    [
      code`${context.core(index.kind === 'unique' ? 'uniqueIndex' : 'index')}(${literal(index.dbName)})`,
      index.method && index.method !== 'btree'
        ? code`.using(${literal(index.method)}, ${parts})`
        : code`.on(${parts})`,
      index.where === null || methods.some(({ name }) => name === 'where')
        ? ''
        : code`.where(${rawSql(index.where)})`,
      ...methods.map((call) => embedCall(call, bindings(table, 'constraint', context))),
    ],
    '',
  );
}

/** Returns the known methods, and reports the others. */
function knownMethods({ methods }: Index, context: DrizzleContext): Call[] {
  const { dialect, isV1, report } = context;
  const problem = problemOf(context);
  const known = dialect.indexMethods(isV1);
  for (const { name, at } of methods) {
    if (known.includes(name)) continue;
    const message = `An index of ${dialect.module} has no method \`.${name}()\`.`;
    const fix =
      name === 'where'
        ? 'MySQL has no partial indexes. Remove it, or index a generated column that is NULL in the other rows.'
        : didYouMean(name, known);
    report(problem('unknown-method', at, message, fix));
  }
  return methods.filter(({ name }) => known.includes(name));
}

function indexPart(part: IndexField, table: Model, context: DrizzleContext): Code {
  const column = ownColumn(table, part.name, context);
  const { isDescending, length, operatorClass } = part;
  if (!isQualified(part)) return column;
  // PostgreSQL's plain DESC has nulls first, and drizzle-kit drops the order of a column that has `.op()`.
  if (context.dialect.name === 'pg' && !operatorClass) return code`${column}.desc().nullsFirst()`;
  if (operatorClass && !isDescending) return code`${column}.op(${literal(operatorClass)})`;
  const rest = `${length === null ? '' : `(${length})`}${operatorClass ? ` ${operatorClass}` : ''}${isDescending ? ' DESC' : ''}`;
  return code`${orm('sql')}\`\${${column}}${templateText(rest)}\``;
}

/** Whether a part of an index has settings in addition to its column. */
export function isQualified({ isDescending, length, operatorClass }: IndexField): boolean {
  return isDescending || length !== null || operatorClass !== null;
}

/** MySQL indexes a foreign key under the key's name, unless another index starts with its columns. */
export function isImpliedBy(
  { fields }: ForeignKey,
  index: Index,
  { indexes, primaryKey }: Model,
): boolean {
  const serves = (parts: readonly IndexField[]): boolean =>
    fields.every((name, position) => parts[position]?.name === name);
  const others = [...indexes, primaryKey].filter((other) => other && other !== index);
  return (
    serves(index.fields) &&
    index.fields.length === fields.length &&
    !index.fields.some(isQualified) &&
    !others.some((other) => serves(other?.fields ?? []))
  );
}
