/** Warns about each directive that Prisma Migrate would undo in its next migration, and suggests a form that Prisma keeps. */
import {
  type Call,
  columnSqlType,
  type FieldContext,
  type Index,
  type Project,
  type Report,
  type Schema,
  type Span,
  warning,
} from '../../pack-api/index.js';
import { isClientBefore } from '../shared/client-version.js';
import { isPostgres } from '../shared/engine.js';
import { internalsOf } from '../shared/internals.js';
import { isSameTypeName, typeNamed } from '../shared/sql-reading.js';
import type { ColumnChange, NewType, TableChanges } from './changes.js';
import { defaultsTo, storedType } from './columns.js';
import { nativeTypeFor } from './conversions.js';

/** What each migration would do, and the fix. */
type TakeBack = readonly [at: Span, effect: string, fix: string];

const RUN_INTO = 'run `prisma-emit sql --into` on each new migration';

export function warnOfTakeBacks(
  changes: readonly TableChanges[],
  schema: Schema,
  project: Project,
  report: Report,
): void {
  const found = changes.flatMap(({ columns, predicates }) => [
    ...columns.flatMap((change) => [
      ofType(change, schema),
      ofCounter(change, schema),
      ofExpression(change, schema),
    ]),
    ...[...predicates].map(([index, predicate]) => ofPredicate(index, predicate, project)),
  ]);
  for (const [at, effect, fix] of found.filter((each) => each !== null))
    report(
      warning(
        'taken-back',
        at,
        `Prisma Migrate does not read this directive, so its next migration ${effect}.`,
        fix,
      ),
    );
}

function ofType({ field, type }: ColumnChange, schema: Schema): TakeBack | null {
  const { provider } = schema;
  if (!type) return null;
  const declared = columnSqlType(field, schema);
  const stored = storedType(type, field, provider);
  if (isSameTypeName(typeNamed(stored, provider), typeNamed(declared, provider))) return null;
  const spelling = nativeSpelling(type, field, schema);
  // Prisma does not compare two types that it does not know.
  if (field.type.kind === 'unsupported' && !spelling) return null;
  const { at } = field.columnType as Call;
  const effect = `changes \`${field.name}\` back to ${declared}`;
  if (!spelling) {
    const unsupported = `\`Unsupported(${JSON.stringify(stored.toLowerCase())})\``;
    return [
      at,
      effect,
      `Prisma has no \`@db\` attribute for this type, so ${RUN_INTO}. The field type ${unsupported} would survive migrations, but Prisma Client cannot read it.`,
    ];
  }
  const [scalar, attribute] = spelling;
  if (field.type.kind !== 'scalar' || field.type.name !== scalar)
    return [
      at,
      effect,
      `Change the field's type to \`${scalar}\` and add \`${attribute}\`. To keep its current type, ${RUN_INTO}.`,
    ];
  const { native } = field.type;
  return [
    at,
    effect,
    native
      ? `Replace \`@db.${native.name}\` with \`${attribute}\`.`
      : `Add \`${attribute}\` to the field.`,
  ];
}

/** The scalar and the `@db` attribute that give this type, if Prisma has them. */
function nativeSpelling(
  type: NewType,
  field: FieldContext,
  { provider }: Schema,
): [string, string] | null {
  const wanted = typeNamed(storedType(type, field, provider), provider);
  const { name, scalar } = nativeTypeFor(wanted, provider) ?? {};
  if (provider === 'mysql' && wanted.name === 'BOOLEAN') return ['Boolean', '@db.TinyInt'];
  if (!name || !scalar || (/^(?:Float|Double)$/.test(name) && wanted.args.length > 0)) return null;
  // Prisma needs the database's default arguments written out, except for the precision of PostgreSQL's time types.
  const { args } = provider === 'postgresql' && name.startsWith('Time') ? type.sql : wanted;
  return [scalar, `@db.${name}${args.length > 0 ? `(${args.join(', ')})` : ''}`];
}

function ofCounter({ field, type, identity }: ColumnChange, { provider }: Schema): TakeBack | null {
  const counter = identity && provider === 'cockroachdb' ? 'sequence' : 'autoincrement';
  const isSerial = type?.row.isSerial && !field.isList;
  if ((!identity && !isSerial) || defaultsTo(counter, field)) return null;
  const { at } = (field.methods.find(({ name }) => name.endsWith('AsIdentity')) ??
    field.columnType) as Call;
  const effect = identity
    ? `tries to drop the default of \`${field.name}\`, and fails`
    : `stops \`${field.name}\` from auto-incrementing`;
  return [at, effect, withDefault(`${counter}()`, field)];
}

/** On MySQL, Prisma sees a generated column as a plain one without a default, which is what the schema says. */
function ofExpression({ field, generated }: ColumnChange, { provider }: Schema): TakeBack | null {
  if (!generated) return null;
  const { at } = field.methods.find(({ name }) => name === 'generatedAlwaysAs') as Call;
  if (provider === 'sqlite')
    return [
      at,
      `tries to add \`${field.name}\` again as a plain column`,
      `Prisma cannot see a generated column on SQLite, so ${RUN_INTO}.`,
    ];
  const { default: written, isRequired, isList, type } = field;
  const isLeftAlone =
    written?.kind === 'function' && written.name === 'dbgenerated' && !written.args[0];
  // `generated-needs-default` gives the same fix for the others.
  const isUnreported = written
    ? defaultsTo('dbgenerated', field)
    : !isRequired || isList || type.kind === 'unsupported';
  if (!isPostgres(provider) || isLeftAlone || !isUnreported) return null;
  return [
    at,
    `tries to change the default of \`${field.name}\`, and fails`,
    withDefault('dbgenerated()', field),
  ];
}

function withDefault(value: string, field: FieldContext): string {
  return field.default
    ? `Replace the field's default with \`@default(${value})\`.`
    : `Add \`@default(${value})\` to the field.`;
}

/** Before 7.4, Prisma does not see a partial index. Since 7.5 it does not change one, unless `partialIndexes` is on. */
function ofPredicate(index: Index, predicate: string, project: Project): TakeBack | null {
  const { at } = index.methods.find(({ name }) => name === 'where') as Call;
  const isOn = internalsOf(project)
    .previewFeatures()
    .some((name) => name.toLowerCase() === 'partialindexes');
  const argument = `\`where: raw(${JSON.stringify(predicate)})\``;
  if (isClientBefore(project, 7, 4))
    return [
      at,
      `tries to create the index \`${index.dbName}\` again, and fails`,
      `Upgrade to Prisma 7.5 or later. Until then, ${RUN_INTO}.`,
    ];
  if (index.where?.trim() === predicate || (!isOn && !isClientBefore(project, 7, 5))) return null;
  const effect = `builds the index \`${index.dbName}\` again without this condition`;
  const preview = isOn ? '' : ', and add "partialIndexes" to `previewFeatures`';
  return [
    at,
    effect,
    `Replace the directive with ${argument} in the \`@@${index.kind}\`${preview}.`,
  ];
}
