/** The builder that a `@type` asks for. */
import {
  type Call,
  type Code,
  code,
  didYouMean,
  embed,
  literal,
  type Model,
  userImports,
  verbatim,
} from '../../pack-api/index.js';
import {
  type BuilderRow,
  builderNames,
  type ColumnBuilder,
  setsValues,
  settingsFault,
  takesBuilder,
  type ValueKind,
} from '../shared/engine.js';
import { type Callee, callee } from '../shared/parts.js';
import { bindings } from './bindings.js';
import type { DrizzleContext } from './context.js';
import { settingsObject } from './dialects/dialect.js';
import { jsonBuilder, textColumn } from './dialects/postgresql.js';
import { type ColumnField, type DrizzleColumn, isDateText, writtenAs } from './drizzle-column.js';
import { helper } from './helpers.js';
import { problemOf } from './leniency.js';

/** Null if the `@type` has an error, or has no effect. */
export function chosenColumn(
  call: Call,
  field: ColumnField,
  table: Model,
  context: DrizzleContext,
): DrizzleColumn | null {
  const { dialect, builders, options, isV1, report } = context;
  const { builder } = field.column;
  if (!takesBuilder(field.type, builders)) return null;
  const written = call.args && embed(call.args, bindings(table, 'column', context));
  if (!builder || (builder.since === 1 && !isV1)) return reportUnknown(call, context);
  const { name } = builder;
  const types = call.typeArgs && { typeArgs: code`<${embed(call.typeArgs, { as: 'type' })}>` };
  if (builder.isOwn) {
    // The grammar allows only names and dots here.
    const own = code`${userImports()}${verbatim(name.slice('imports'.length))}`;
    return { builder: callee(name, own), ...types, settings: written, value: 'opaque' };
  }

  const row = builders.rows[name] as BuilderRow;
  const fault = settingsFault(call, builder, row, options.bigint);
  if (fault) {
    const problem = problemOf(context);
    report(problem('bad-directive', call.at, `\`${name}\` ${fault[0]}.`, fault[1]));
    return null;
  }
  const value = defaultsAs(field, builder, context);
  if (builder.since === null) return { ...textColumn(name, field.isList, context), value };

  const settings = builder.replacesSettings ? fixedSettings(builder) : written;
  const mode = row.value === 'bigint' ? literal(options.bigint) : null;
  // SQLite's `integer` counts seconds in its `timestamp` mode. Prisma's own unit is the millisecond.
  const epoch = builder.mode === 'timestamp' ? 'seconds' : 'milliseconds';
  return {
    builder: exactBuilder(name, field.column.values.drizzle, context),
    ...types,
    settings: settings ?? settingsObject({ mode }),
    value,
    ...(dialect.name === 'sqlite' && name === 'integer' && { epoch }),
  };
}

function reportUnknown({ name, at }: Call, context: DrizzleContext): null {
  const { dialect, builders, isV1, report } = context;
  const problem = problemOf(context);
  const message = `\`${name}\` is not a column builder of ${dialect.module}.`;
  const fix = `${didYouMean(name, builderNames(builders, isV1 ? 1 : 0))} For a builder of your own, write \`imports.${name}\`.`;
  report(problem('unknown-builder', at, message, fix));
  return null;
}

function fixedSettings({ settings }: ColumnBuilder): Code | null {
  return settingsObject(
    Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, literal(value)])),
  );
}

/** Prisma's defaults are values for the declared column. They fit a builder only if it has the same kind of values. */
function defaultsAs(
  field: ColumnField,
  builder: ColumnBuilder,
  context: DrizzleContext,
): ValueKind {
  const { type, column } = field;
  const value = writtenAs(column);
  // Drizzle's own builders for bytes take only a `Buffer`.
  if (setsValues(builder) || value === 'bytes' || type.kind === 'unsupported') return 'opaque';
  const isDate = column.declared.scalar === 'DateTime' && (value === 'date' || isDateText(value));
  return isDate || value === writtenAs(context.withoutBuilder(field)) ? value : 'opaque';
}

/** Replaces a Drizzle 0.45 builder that misreads values with our corrected version. */
function exactBuilder(name: string, value: ValueKind, context: DrizzleContext): Callee {
  const { dialect, isV1, core } = context;
  if (dialect.name === 'pg' && (name === 'json' || name === 'jsonb'))
    return jsonBuilder(name, context);
  const partial = `${dialect.name}-${name}`;
  const isMended = partial === 'pg-timestamp' || partial === 'mysql-date';
  return isMended && !isV1 && value === 'date' ? helper(partial) : core(name);
}
