import {
  code,
  drizzleKeys,
  embed,
  error,
  type FieldContext,
  type Model,
  warning,
} from '../../pack-api/index.js';
import { columnOf, isAutoIncrement } from './columns/index.js';
import type { Context } from './context.js';
import { type FieldRules, readFieldRules, reportLoosening } from './rules/field-rules.js';
import { type ModelRules, readModelRules } from './rules/model-rules.js';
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
  /** Its `name` is the key that the client uses. */
  readonly field: FieldContext;
  readonly rules: FieldRules;
  readonly isNullable: boolean;
  /** May be left out of a new row. */
  readonly isOmissible: boolean;
}

export function readEntities(context: Context): Entity[] {
  const { schema, drizzle } = context;
  reportEnumRules(context);
  const models = [...schema.compositeTypes, ...schema.models].filter(
    ({ isIgnored }) => drizzle || !isIgnored,
  );
  const present = new Set(models.map(({ name }) => name));
  const isPresent = ({ type, isIgnored }: FieldContext): boolean =>
    (type.kind !== 'relation' || present.has(type.model)) &&
    (drizzle !== null || (!isIgnored && type.kind !== 'unsupported'));
  return models.map((model) => {
    // The Drizzle pack warns of the keys that it changes, if it is on.
    const keys = drizzle && drizzleKeys(model.fields, drizzle.isOn ? () => {} : context.report);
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
export function isIn({ field, rules }: Member, variant: Variant, { provider }: Context): boolean {
  if (rules.omit.has(isInput(variant) ? 'input' : 'model')) return false;
  if (field.type.kind === 'relation') return variant === 'relations';
  if (!isInput(variant)) return true;
  if (field.isGenerated || (provider === 'sqlserver' && isAutoIncrement(field))) return false;
  return !(provider === 'mongodb' && variant === 'update' && field.isId);
}

/** Prisma Client takes no bare null for Json, but `Prisma.DbNull` or `Prisma.JsonNull`. MongoDB has only one null. */
export function takesNull(
  { field, isNullable }: Member,
  variant: Variant,
  { drizzle, provider }: Context,
): boolean {
  const isJson = field.type.kind === 'scalar' && field.type.name === 'Json';
  return isNullable && !(isJson && isInput(variant) && !drizzle && provider !== 'mongodb');
}

function variantsOf({ kind }: Model, { options }: Context): Variant[] {
  // A composite value is always written whole.
  if (kind === 'type') return ['row', 'create'];
  const relations: Variant[] = options.relations ? ['relations'] : [];
  return kind === 'view' ? ['row', ...relations] : ['row', 'create', 'update', ...relations];
}

function readMember(model: Model, written: FieldContext, key: string, context: Context): Member {
  const field = context.drizzle ? { ...withDrizzleType(written), name: key } : written;
  const subject = subjectOf(`${model.name}.${written.name}`, context);
  const isRelation = field.type.kind === 'relation';
  const column =
    isRelation || field.type.kind === 'composite' ? null : columnOf(model, field, 'write', context);
  const rules = readFieldRules(field, column?.kind ?? 'other', subject);
  const has = (method: RegExp): boolean =>
    context.drizzle !== null && field.methods.some(({ name }) => method.test(name));
  const isNullList = field.isList && !isRelation && context.drizzle !== null;
  const isNullable = (!field.isRequired || isNullList) && !has(/^notNull$/);
  const isFilledIn =
    field.isUpdatedAt ||
    field.default !== null ||
    has(/^(?:\$?default|\$onUpdate|generatedBy|autoincrement$)/);
  const isOmissible = isNullable || isRelation || field.isList || isFilledIn;
  reportLoosening(rules, { null: isNullable, missing: isOmissible }, subject);
  if (column?.isOpaque && !rules.replacement && rules.element.length === 0 && !field.isGenerated) {
    const message = `The values of ${subject.label} are known only to its Drizzle builder, so Zod lets any value pass.`;
    const fix = 'Give it a schema: `/// @zod.custom.use(…)`.';
    context.report(warning('zod-unchecked', field.columnType?.at ?? field.at, message, fix));
  }
  return { model, field, rules, isNullable, isOmissible };
}

/** `@.$type<T>()` is a `@tsType` that only Drizzle sees. */
function withDrizzleType(field: FieldContext): FieldContext {
  const written = field.methods.findLast(({ name }) => name === '$type')?.typeArgs;
  if (!written || field.tsType) return field;
  const type = embed(written, { as: 'type' });
  return { ...field, tsType: field.isList ? code`(${type})[number]` : type };
}

function reportEnumRules({ schema, report }: Context): void {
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
