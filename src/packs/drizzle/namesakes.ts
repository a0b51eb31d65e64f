/**
 * Tables with the same name in different database schemas. The relation types of Drizzle 0.4x would confuse them.
 * An enum member is a distinct type, but as a key it equals its string, so the rows of a join keep their types.
 */
import { type Code, literal, local, type Model, toIdentifier } from '../../pack-api/index.js';
import { type Callee, callee } from '../shared/parts.js';
import { isRelation, type Names } from './names.js';

export interface Namesake {
  readonly type: Callee;
  readonly dbName: Code;
}

export function namesakesOf(
  tables: readonly Model[],
  names: Names,
  hasRelations: boolean,
): Map<Model, Namesake> {
  if (!hasRelations) return new Map();
  const byName = new Map<string, Model[]>();
  for (const table of tables)
    if (table.kind !== 'view')
      byName.set(table.dbName, [...(byName.get(table.dbName) ?? []), table]);
  const isRelated = ({ kind, fields }: Model): boolean =>
    kind === 'join' || fields.some(isRelation);
  return new Map(
    [...byName.values()]
      .filter((group) => group.length > 1 && group.some(isRelated))
      .flat()
      .map((table) => {
        const name = toIdentifier(`${names.of(table)}Name`);
        return [table, { type: callee(name, local(name)), dbName: literal(table.dbName) }];
      }),
  );
}
