import {
  type Call,
  type Code,
  code,
  didYouMean,
  embed,
  type FieldContext,
  literal,
  type Model,
  userImports,
  verbatim,
} from '../../pack-api/index.js';
import { bindings } from './bindings.js';
import type { Context } from './context.js';
import { SERIALS } from './counters.js';
import { type Builder, type Column, type Epoch, settingsOf } from './dialects/dialect.js';
import { jsonBuilder, textColumn } from './dialects/postgresql.js';
import { problemOf } from './leniency.js';

/** PostgreSQL types that `@type` knows although Drizzle has no builder for them. */
const TEXT_TYPES: readonly string[] = ['tsvector', 'hstore'];
const INTEGERS = /^(?:tiny|small|medium|big)?int(?:eger)?$/;

/** Under `builders = "metamorph"`: the builders whose settings that tool ignores, and the ones that it gives them. */
const METAMORPH_SETTINGS: Readonly<Record<string, Code | null>> = {
  ...Object.fromEntries(
    'text integer smallint real boolean uuid json jsonb doublePrecision bigint'
      .split(' ')
      .map((name) => [name, null]),
  ),
  decimal: settingsOf({ precision: 65, scale: 30 }),
};

/** The column that a field's `@type` asks for. Null if that is at fault, or has no effect. */
export function chosenColumn(
  call: Call,
  field: FieldContext,
  table: Model,
  context: Context,
): Column | null {
  const { dialect, options, isV1, report } = context;
  const problem = problemOf(context);
  const isMetamorph = options.builders === 'metamorph' && dialect.name === 'pg';
  if (isMetamorph && field.type.kind === 'enum') return null;
  const written = call.args && embed(call.args, bindings(table, 'column', context));
  const typeArgs = call.typeArgs ? code`<${embed(call.typeArgs, { as: 'type' })}>` : '';
  if (call.name.startsWith('imports.')) {
    // The grammar lets only names and dots through.
    return {
      builder: code`${userImports()}${verbatim(call.name.slice('imports'.length))}${typeArgs}`,
      settings: written,
      value: 'opaque',
    };
  }

  const builders = { ...dialect.builders, ...(isV1 ? dialect.v1Builders : {}) };
  const known = [
    ...Object.keys(builders),
    ...Object.keys(dialect.aliases),
    ...(dialect.name === 'pg' ? TEXT_TYPES : []),
  ];
  const typed = known.find((name) => name.toLowerCase() === call.name.toLowerCase());
  if (typed === undefined) {
    const fix = `${didYouMean(call.name, known)} For a builder of your own, write \`imports.${call.name}\`.`;
    report(
      problem(
        'unknown-builder',
        call.at,
        `\`${call.name}\` is not a column builder of ${dialect.module}.`,
        fix,
      ),
    );
    return null;
  }
  if (TEXT_TYPES.includes(typed)) return textColumn(typed, field.isList, context);

  const plain = isMetamorph && typed === 'json' ? 'jsonb' : (dialect.aliases[typed] ?? typed);
  // That tool reads `@type(int, autoincrement)` as a serial.
  const serial = isMetamorph && call.args?.text === 'autoincrement' ? SERIALS[plain] : undefined;
  const name = serial ?? plain;
  const [value = 'opaque'] = builders[name] ?? [];
  const settings =
    isMetamorph && Object.hasOwn(METAMORPH_SETTINGS, plain)
      ? (METAMORPH_SETTINGS[plain] ?? null)
      : written;
  const hasMode = settings !== null && /\b(?:mode|enum)\b|^[^{]|\.\.\./.test(settings.toJSON());
  const fault = settingsFault(name, settings, hasMode, builders[name], context);
  if (fault) {
    report(problem('bad-directive', call.at, `\`${name}\` ${fault[0]}.`, fault[1]));
    return null;
  }

  const needsMode = value === 'bigint' && !settings;
  return {
    builder: code`${exactBuilder(name, hasMode, context)}${typeArgs}`,
    settings: needsMode ? settingsOf({ mode: literal(options.bigint) }) : settings,
    value: hasMode ? 'opaque' : needsMode ? options.bigint : value,
    ...(INTEGERS.test(name) ? { integer: name } : {}),
    ...(dialect.name === 'sqlite' && name === 'integer' ? { epoch: epochOf(settings) } : {}),
  };
}

function settingsFault(
  name: string,
  settings: Code | null,
  hasMode: boolean,
  [value, takes]: Builder = ['opaque'],
  { options }: Context,
): [fault: string, fix: string] | null {
  if (!settings)
    return typeof takes === 'object'
      ? ['needs settings', `For example: @type(${name}, ${takes.required})`]
      : null;
  if (!takes) return ['takes no settings', `Write @type(${name}).`];
  if (/^[\d'"]/.test(settings.toJSON()))
    return ['takes its settings as an object', 'For example: @type(varchar, { length: 80 })'];
  return value === 'bigint' && !hasMode
    ? ['needs a `mode` among its settings', `Add \`mode: '${options.bigint}'\`.`]
    : null;
}

/** SQLite's `integer` counts seconds in its `timestamp` mode. Prisma's own unit is the millisecond. */
function epochOf(settings: Code | null): Epoch {
  return /['"`]timestamp['"`]/.test(settings?.toJSON() ?? '') ? 'seconds' : 'milliseconds';
}

/** Where Drizzle 0.45's own builder misreads values, ours stands in for it. */
function exactBuilder(name: string, hasMode: boolean, context: Context): Code {
  const { dialect, isV1, helpers, core } = context;
  if (dialect.name === 'pg' && (name === 'json' || name === 'jsonb'))
    return jsonBuilder(name, context);
  const helper = `${dialect.name}-${name}`;
  const isMended = helper === 'pg-timestamp' || helper === 'mysql-date';
  return isMended && !isV1 && !hasMode ? helpers.use(helper) : core(name);
}
