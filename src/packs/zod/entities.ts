import { error, type FieldContext, type Model, warning } from '../../pack-api/index.js';
import type { ClientField } from './clients/client.js';
import { CLIENTS } from './clients/index.js';
import { schemaOfColumn } from './columns/index.js';
import type { ZodContext } from './context.js';
import { forBodies } from './reading.js';
import { type FieldRules, readFieldRules, reportLoosening } from './rules/field-rules.js';
import { type ModelRules, NO_MODEL_RULES, readModelRules } from './rules/model-rules.js';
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

export interface Member extends ClientField {
  readonly model: Model;
  readonly rules: FieldRules;
}

export const PLACES = {
  row: 'reads',
  relations: 'reads',
  create: 'creates',
  update: 'updates',
} as const;

export function readEntities(context: ZodContext): Entity[] {
  const { schema, shape } = context;
  const client = CLIENTS[shape];
  reportEnumRules(context);
  const models = [...schema.compositeTypes, ...schema.models].filter((model) =>
    client.hasModel(model, context),
  );
  const present = new Set(models.map(({ name }) => name));
  const leadsSomewhere = ({ source: { type } }: ClientField): boolean =>
    type.kind !== 'relation' || present.has(type.model);
  return models.map((model) => {
    const members = client
      .fieldsOf(model, context)
      .filter(leadsSomewhere)
      .map((field) => readMember(model, field, context));
    const rules = modelRules(model, members, context);
    return { model, members, rules, variants: variantsOf(model, context) };
  });
}

function modelRules(model: Model, members: readonly Member[], context: ZodContext): ModelRules {
  const subject = subjectOf(model.name, context);
  // The schemas of this layout do not use model rules.
  if (context.options.layout === 'related') return NO_MODEL_RULES;
  const fieldsIn = (variant: Variant): FieldContext[] =>
    members.filter((member) => isIn(member, variant, context)).map(({ field }) => field);
  if (context.shape !== 'json') return readModelRules(model, fieldsIn('row'), subject);
  // A rule is written for the whole row, but a request and a response each have only a part of the row.
  const all = members.map(({ field }) => field).filter(({ type }) => type.kind !== 'relation');
  const parts = { all, request: fieldsIn('create'), response: fieldsIn('row') };
  return forBodies(readModelRules(model, all, subject), parts, subject);
}

/** Whether a schema has this field. The schema with relations also has the fields of the row schema. */
export function isIn({ field, writes }: Member, variant: Variant, { shape }: ZodContext): boolean {
  const isApi = shape === 'json' || isInput(variant);
  if (field.exposure.length > 0 && isHidden(field, PLACES[variant], isApi)) return false;
  if (field.type.kind === 'relation') return variant === 'relations';
  return !isInput(variant) || writes === 'always' || writes === variant;
}

/** For Json, Prisma Client needs `Prisma.DbNull` or `Prisma.JsonNull` instead of a plain null. MongoDB has only one kind of null. */
export function needsDbNull(
  { field: { type }, isNullable }: Member,
  variant: Variant,
  { isPrisma, provider }: ZodContext,
): boolean {
  const isJson = type.kind === 'scalar' && type.name === 'Json';
  return isNullable && isJson && isInput(variant) && isPrisma && provider !== 'mongodb';
}

/** The json shape turns a `null` into `DbNull`, and the Prisma shape refuses it. */
export function takesNull(member: Member, variant: Variant, context: ZodContext): boolean {
  return member.isNullable && (context.shape === 'json' || !needsDbNull(member, variant, context));
}

function variantsOf({ kind }: Model, { options }: ZodContext): Variant[] {
  if (options.layout === 'related' || (options.layout === 'combined' && !options.inputs))
    return ['row', 'relations'];
  // A composite value is always written whole.
  if (kind === 'type') return ['row', 'create'];
  const relations: Variant[] = options.relations ? ['relations'] : [];
  return kind === 'view' ? ['row', ...relations] : ['row', 'create', 'update', ...relations];
}

function readMember(model: Model, known: ClientField, context: ZodContext): Member {
  const { source, isNullable, isOmissible, writes } = known;
  const { scalars, layout } = context.options;
  const field =
    scalars === 'columns' ? known.field : { ...known.field, tsType: null, jsonTypeName: null };
  const subject = subjectOf(`${model.name}.${source.name}`, context);
  const column = field.column && schemaOfColumn(model, field, 'write', context);
  const rules = readFieldRules(field, column?.kind ?? 'other', subject);
  if (layout === 'standard')
    reportLoosening(rules, { null: isNullable, missing: isOmissible }, subject);
  if (column?.isOpaque && !rules.replacement && rules.element.length === 0)
    warnOfOpaque(field, subject.label, context);
  return { model, source, field, rules, isNullable, isOmissible, writes };
}

function warnOfOpaque(field: FieldContext, label: string, { shape, report }: ZodContext): void {
  if (field.isGenerated) return;
  const knower = shape === 'kysely' ? 'its Kysely type' : 'its Drizzle builder';
  const message = `The Zod schema of ${label} accepts any value, because only ${knower} defines which values are valid.`;
  const fix = 'Add your own schema to the field: `/// @zod.custom.use(…)`.';
  report(warning('zod-unchecked', field.columnType?.at ?? field.at, message, fix));
}

function reportEnumRules({ schema, options, report }: ZodContext): void {
  const annotations = schema.enums
    .flatMap((node) => [node, ...node.values])
    .flatMap((node) => node.annotations);
  for (const { name, chain, at } of annotations) {
    if (name !== 'zod' || chain.length === 0) continue;
    report(
      (options.layout === 'standard' ? error : warning)(
        'misplaced-directive',
        at,
        '`@zod` does nothing on an enum.',
        'Move it above a field of this type.',
      ),
    );
  }
}
