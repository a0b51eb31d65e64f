/** When a factory gives a field a value. */
import type { FieldContext } from '../../pack-api/index.js';
import { EMIT } from '../shared/engine.js';
import { listLimits, passes } from '../shared/value-limits.js';

/** `default` keeps the schema's value, and `database` is left to the database. */
export type Presence = 'always' | 'optional' | 'default' | 'database';

/** Defaults whose value would not repeat for a seed, and MySQL's zero date, which Prisma Client cannot read. */
const UNREPEATABLE =
  /^[('\s]*(?:(?:now|current_(?:timestamp|date|time)|localtimestamp|getdate|(?:\w+\.)?(?:gen_random_uuid|uuid_generate_v\d|uuid|newid))(?:\(\d*\))?|0000-00-00[ 0:]*)[)'\s]*$/i;

export function presenceOf(field: FieldContext): Presence {
  const { column, default: written } = field;
  const isOptional = field.isList ? listLimits(field).min === 0 : !field.isRequired;
  const unfilled = isOptional ? 'optional' : 'always';
  if (!column) return unfilled;
  const { client, database, isWritable, isOmittable } = column.fill;
  if (!isWritable) return 'database';
  if (!isOmittable) return unfilled;
  if (client?.kind === 'value') {
    if (written?.kind === 'list' && written.values.length === 0) return unfilled;
    return meetsRules(field) ? 'default' : 'always';
  }
  if (client || !database) return 'always';
  if (written?.kind !== 'function' || database.kind === 'counter') return 'database';
  if (written.name === 'auto') return 'always';
  const [expression] = written.args;
  // Prisma Migrate gives an empty `dbgenerated()` no default. An optional one is often a generated column.
  if (!expression) return isOptional ? 'database' : 'always';
  return UNREPEATABLE.test(expression) ? 'always' : 'database';
}

/** A `@default` may be a placeholder, such as an empty text, that the field's rules refuse. */
function meetsRules({ default: written, rules }: FieldContext): boolean {
  if (!written || written.kind === 'function') return true;
  const values = written.kind === 'list' ? written.values : [written.value];
  return rules.every(
    (rule) => rule.spelling !== EMIT || values.every((value) => passes(value, rule)),
  );
}
