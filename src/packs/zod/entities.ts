import {
  code,
  drizzleKeys,
  embed,
  error,
  type FieldContext,
  type Model,
  warning,
} from '../../pack-api/index.js';
import { schemaOfColumn } from './columns/index.js';
import type { ZodContext } from './context.js';
import { type FieldRules, readFieldRules, reportLoosening } from './rules/field-rules.js';
import { type ModelRules, readModelRules } from './rules/model-rules.js';
import { isHidden } from './rules/reader.js';
import { subjectOf } from './rules/subject.js';
import { isInput, type Variant } from './symbols.js';

/** A model, view or composite type as the client has it, with its rules. */
export interface Entity {
  readonly model: Model;
  readonly rules: ModelRules;
  readonly members: readonly Member[];
  /** The schemas that it exports. */
  readonly variants: readonly Variant[];
}

export interface Member {
  readonly model: Model;
  readonly source: FieldContext;
  /** Its `name` is the key that the client uses. */
  readonly field: FieldContext;
  readonly rules: FieldRules;
  readonly isNullable: boolean;
  /** May be left out of a new row. */
  readonly isOmissible: boolean;
}

const PLACES = { row: 'reads', relations: 'reads', create: 'creates', update: 'updates' } as const;

/** The `@.method`s that change Drizzle's types, and not the column. */
const NOT_NULL = /^notNull$/;
const DRIZZLE_FILLS = /^(?:\$?default|\$onUpdate|autoincrement$)/;

export function readEntities(context: ZodContext): Entity[] {
  const { schema, isDrizzle, hasDrizzlePack } = context;
  reportEnumRules(context);
  const models = [...schema.compositeTypes, ...schema.models].filter(
    ({ isIgnored }) => isDrizzle || !isIgnored,
  );
  const present = new Set(models.map(({ name }) => name));
  const isPresent = ({ type, isIgnored }: FieldContext): boolean =>
    (type.kind !== 'relation' || present.has(type.model)) &&
    (isDrizzle || (!isIgnored && type.kind !== 'unsupported'));
  return models.map((model) => {
    // The Drizzle pack warns of the keys that it changes, if it is on.
    const keys = isDrizzle
      ? drizzleKeys(model.fields, hasDrizzlePack ? () => {} : context.report)
      : null;
    const members = model.fields
      .filter(isPresent)
      .map((field) => readMember(model, field, keys?.get(field) ?? field.name, context));
    const fields = members
      .filter((member) => isIn(member, 'row', context))
      .map(({ field }) => field);
    const rules = readModelRules(model, fields, subjectOf(model.name, context));
    return { model, members, rules, variants: variantsOf(model, context) };
  });
}

/** Whether a schema has this field. That with relations has those of the row too. */
export function isIn({ field }: Member, variant: Variant, { provider }: ZodContext): boolean {
  if (field.exposure.length > 0 && isHidden(field, PLACES[variant])) return false;
  if (field.type.kind === 'relation') return variant === 'relations';
  if (!isInput(variant)) return true;
  if (field.column?.fill.isWritable === false) return false;
  return !(provider === 'mongodb' && variant === 'update' && field.isId);
}

/** Prisma Client takes no bare null for Json, but `Prisma.DbNull` or `Prisma.JsonNull`. MongoDB has only one null. */
export function takesNull(
  { field, isNullable }: Member,
  variant: Variant,
  { isDrizzle, provider }: ZodContext,
): boolean {
  const isJson = field.type.kind === 'scalar' && field.type.name === 'Json';
  return isNullable && !(isJson && isInput(variant) && !isDrizzle && provider !== 'mongodb');
}

function variantsOf({ kind }: Model, { options }: ZodContext): Variant[] {
  // A composite value is always written whole.
  if (kind === 'type') return ['row', 'create'];
  const relations: Variant[] = options.relations ? ['relations'] : [];
  return kind === 'view' ? ['row', ...relations] : ['row', 'create', 'update', ...relations];
}

function readMember(model: Model, written: FieldContext, key: string, context: ZodContext): Member {
  const field = context.isDrizzle ? { ...withDrizzleType(written), name: key } : written;
  const subject = subjectOf(`${model.name}.${written.name}`, context);
  const isRelation = field.type.kind === 'relation';
  const column = field.column && schemaOfColumn(model, field, 'write', context);
  const rules = readFieldRules(field, column?.kind ?? 'other', subject);
  const isNullList = field.isList && !isRelation && context.isDrizzle;
  const isNullable = (!field.isRequired || isNullList) && !hasMethod(field, NOT_NULL, context);
  const isOmissible = isNullable || isRelation || field.isList || isFilledIn(field, context);
  reportLoosening(rules, { null: isNullable, missing: isOmissible }, subject);
  if (column?.isOpaque && !rules.replacement && rules.element.length === 0 && !field.isGenerated) {
    const message = `The values of ${subject.label} are known only to its Drizzle builder, so Zod lets any value pass.`;
    const fix = 'Give it a schema: `/// @zod.custom.use(…)`.';
    context.report(warning('zod-unchecked', field.columnType?.at ?? field.at, message, fix));
  }
  return { model, source: written, field, rules, isNullable, isOmissible };
}

/** Whether something gives the column a value, and the client's types know of it. */
function isFilledIn(field: FieldContext, context: ZodContext): boolean {
  const { client, database, isOmittable } = field.column?.fill ?? {};
  const isKnown = isOmittable || (context.isDrizzle && database?.origin === 'directive');
  return Boolean((client || database) && isKnown) || hasMethod(field, DRIZZLE_FILLS, context);
}

function hasMethod({ methods }: FieldContext, names: RegExp, { isDrizzle }: ZodContext): boolean {
  return isDrizzle && methods.length > 0 && methods.some(({ name }) => names.test(name));
}

/** `@.$type<T>()` is a `@tsType` that only Drizzle sees. */
function withDrizzleType(field: FieldContext): FieldContext {
  const written = field.methods.findLast(({ name }) => name === '$type')?.typeArgs;
  if (!written || field.tsType) return field;
  const type = embed(written, { as: 'type' });
  return { ...field, tsType: field.isList ? code`(${type})[number]` : type };
}

function reportEnumRules({ schema, report }: ZodContext): void {
  const annotations = schema.enums
    .flatMap((node) => [node, ...node.values])
    .flatMap((node) => node.annotations);
  for (const { name, chain, at } of annotations) {
    if (name !== 'zod' || chain.length === 0) continue;
    report(
      error(
        'misplaced-directive',
        at,
        '`@zod` does nothing on an enum.',
        'Move it above a field of this type.',
      ),
    );
  }
}
