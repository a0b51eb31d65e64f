// Valibot schemas for the rows, creates and updates of Prisma Client. All that it knows of a column comes from `field.column`.
import {
  assignNames,
  type Code,
  code,
  definePack,
  type FieldContext,
  local,
  type Model,
  RESERVED_TYPE_NAMES,
} from 'prisma-emit';
import { HELPERS, type Side, v, valueSchema } from './values.js';

const VARIANTS = ['', 'Create', 'Update'] as const;
type Variant = (typeof VARIANTS)[number];

export default definePack({
  name: 'valibot',
  templates: new URL('./templates/', import.meta.url),
  plan({ schema, report }) {
    const wanted = schema.models
      .filter((model) => !model.isIgnored)
      .flatMap((model) =>
        (model.kind === 'view' ? ([''] as const) : VARIANTS).map((variant) => ({
          model,
          variant,
          name: `${model.name}${variant}Schema`,
          at: model.at,
        })),
      );
    const objects = [...assignNames(wanted, RESERVED_TYPE_NAMES, report)].map(
      ([{ model, variant }, name]) => ({
        v,
        model,
        name,
        fields: fieldsOf(model, variant).map((source) => ({
          source,
          schema: wrapped(source, variant, (side) => valueSchema(source, side, schema)),
        })),
      }),
    );
    // The file gets each helper that it prints, and no other.
    const helper = Object.fromEntries(HELPERS.map((name) => [name, local(name)]));
    const view = (used: readonly string[]): object => ({
      v,
      helper,
      used,
      objects,
      provider: schema.provider,
    });
    return [{ path: 'valibot.ts', template: 'file', helpers: { references: helper, view } }];
  },
});

function fieldsOf({ fields }: Model, variant: Variant): FieldContext[] {
  return fields.filter(
    ({ column, isIgnored }) =>
      column &&
      !isIgnored &&
      column.values.prisma !== 'opaque' &&
      (!variant || column.fill.isWritable),
  );
}

function wrapped(field: FieldContext, variant: Variant, schemaOf: (side: Side) => Code): Code {
  const { isList, isRequired, column } = field;
  const value = schemaOf(variant ? 'write' : 'read');
  const whole = isList ? code`${v}.array(${value})` : value;
  // In a write, a bare null could mean SQL's or JSON's, so Prisma Client refuses it.
  const takesNull = !isRequired && !(variant && column?.values.prisma === 'json');
  const schema = takesNull ? code`${v}.nullable(${whole})` : whole;
  const isFilled = isList || !isRequired || column?.fill.isOmittable;
  return variant === 'Update' || (variant && isFilled) ? code`${v}.optional(${schema})` : schema;
}
