/** Computes what the schema means: each field's column, and the rules and exposure from `@Emit.*` and the packs' annotations. */
import { emitPlugin } from '../attributes/emit.js';
import { columnDescriber } from '../columns/describe.js';
import { generatedSql, predicateSql } from '../columns/directive-sql.js';
import { expressionOf } from '../columns/sql-expression.js';
import { blaming } from '../diagnostics/blame.js';
import type { Report } from '../diagnostics/diagnostic.js';
import { isRecord } from '../diagnostics/unchecked.js';
import { staticValues } from '../model/snippet.js';
import type { Check, FieldContext, Index, Model, Schema } from '../model/types.js';
import { conventionsOf } from '../packs/shared/conventions.js';
import { sharedOptions } from '../packs/shared/other-packs.js';
import { readEmit, refuseEmitOnEnums } from '../schema/emit-rules.js';
import { exposureOfKey } from '../schema/hidden-keys.js';
import type { Setup } from './setup.js';

type Reading = Partial<Pick<FieldContext, 'rules' | 'exposure'>> | null;
type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

const NONE: readonly never[] = [];

/** It mutates the fields of `schema`, so the schema must not be shared yet. A copy would double the cost of building the model. */
export function withMeaning(schema: Schema, setup: Setup, report: Report): Schema {
  const { packs, borrowed, options, plugins } = setup;
  const all = [...packs, ...borrowed];
  const valuesOf = (name: string): Record<string, unknown> | null => {
    const shipped = all.find((pack) => pack.name === name && pack.origin === null);
    return (shipped && options.get(shipped)?.values) ?? null;
  };
  const columnOf = columnDescriber(schema, conventionsOf(valuesOf));
  const modelPostfix = sharedOptions({ optionsOf: valuesOf }, 'drizzle')?.modelPostfix ?? 'Table';
  const readers = all.flatMap((pack) => {
    const { name, readField, origin } = pack;
    const values = options.get(pack)?.values;
    if (!readField || !values) return [];
    return (field: FieldContext, model: Model): Reading =>
      origin
        ? blaming(`The pack \`${name}\``, origin, () => checked(readField(field, model, values)))
        : readField(field, model, values);
  });
  if (plugins.namespaces.get(emitPlugin.namespace) === emitPlugin) {
    readers.unshift((field) => readEmit(field, report));
    refuseEmitOnEnums(schema, report);
  }

  for (const model of [...schema.models, ...schema.joinTables, ...schema.compositeTypes]) {
    for (const field of model.fields as Writable<FieldContext>[]) {
      field.column = columnOf(field);
      field.rules = NONE;
      field.exposure = NONE;
      for (const read of readers) {
        const { rules, exposure } = read(field, model) ?? {};
        if (rules?.length) field.rules = [...field.rules, ...rules];
        if (exposure?.length) field.exposure = [...field.exposure, ...exposure];
      }
    }
    if (model.fields.some(({ exposure }) => exposure.length > 0))
      for (const field of model.fields as Writable<FieldContext>[])
        if (field.isForeignKey)
          field.exposure = [...field.exposure, ...exposureOfKey(field, model)];
    const place = { schema, table: model, modelPostfix };
    for (const field of model.fields as Writable<FieldContext>[])
      field.generatedSql = field.isGenerated ? generatedSql(field, place) : null;
    for (const index of model.indexes as Writable<Index>[])
      index.predicate = predicateSql(index, place);
    for (const check of model.checks as Writable<Check>[]) {
      const [value] = staticValues(check.expression) ?? [];
      check.field ??= null;
      check.sql = expressionOf(value, place)?.text ?? null;
    }
  }
  return schema;
}

/** The user's code may not be type-checked, and skipping an invalid entry could expose a hidden field. */
function checked(reading: Reading): Reading {
  const allHave = (list: unknown, key: string): boolean =>
    list === undefined ||
    (Array.isArray(list) &&
      list.every((entry) => isRecord(entry) && key in entry && 'spelling' in entry));
  if (
    !reading ||
    (isRecord(reading) && allHave(reading.rules, 'kind') && allHave(reading.exposure, 'hiddenIn'))
  )
    return reading;
  throw new TypeError(
    '`readField` must return null or `{ rules, exposure }`, where both are arrays. Each entry needs a `spelling`, and a `kind` or `hiddenIn`.',
  );
}
