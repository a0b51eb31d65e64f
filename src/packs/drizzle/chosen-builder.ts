import {
  type Call,
  type Code,
  code,
  didYouMean,
  embed,
  error,
  type FieldContext,
  literal,
  type Model,
  userImports,
  verbatim,
} from '../../pack/api.js';
import { bindings } from './bindings.js';
import type { Context } from './context.js';
import { type Column, type Epoch, settingsOf } from './dialects/dialect.js';
import { textColumn } from './dialects/postgresql.js';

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
      error(
        'unknown-builder',
        call.at,
        `\`${call.name}\` is not a column builder of ${dialect.module}.`,
        fix,
      ),
    );
    return null;
  }
  if (TEXT_TYPES.includes(typed)) return textColumn(typed, field.isList, context);

  const name = isMetamorph && typed === 'json' ? 'jsonb' : (dialect.aliases[typed] ?? typed);
  const [value = 'opaque', takes] = builders[name] ?? [];
  const settings =
    isMetamorph && Object.hasOwn(METAMORPH_SETTINGS, name)
      ? (METAMORPH_SETTINGS[name] ?? null)
      : written;
  const hasMode = settings !== null && /\b(?:mode|enum)\b|^[^{]|\.\.\./.test(settings.toJSON());
  const reportSettings = (fault: string, fix: string): void =>
    report(error('bad-directive', call.at, `\`${name}\` ${fault}.`, fix));
  if (settings && !takes) reportSettings('takes no settings', `Write @type(${name}).`);
  else if (!settings && typeof takes === 'object')
    reportSettings('needs settings', `For example: @type(${name}, ${takes.required})`);
  else if (settings && /^[\d'"]/.test(settings.toJSON()))
    reportSettings(
      'takes its settings as an object',
      'For example: @type(varchar, { length: 80 })',
    );
  else if (settings && value === 'bigint' && !hasMode)
    reportSettings('needs a `mode` among its settings', `Add \`mode: '${options.bigint}'\`.`);

  const needsMode = value === 'bigint' && !settings;
  return {
    builder: code`${exactBuilder(name, hasMode, context)}${typeArgs}`,
    settings: needsMode ? settingsOf({ mode: literal(options.bigint) }) : settings,
    value: hasMode ? 'opaque' : needsMode ? options.bigint : value,
    ...(INTEGERS.test(name) ? { integer: name } : {}),
    ...(dialect.name === 'sqlite' && name === 'integer' ? { epoch: epochOf(settings) } : {}),
  };
}

/** SQLite's `integer` counts seconds in its `timestamp` mode. Prisma's own unit is the millisecond. */
function epochOf(settings: Code | null): Epoch {
  return /['"`]timestamp['"`]/.test(settings?.toJSON() ?? '') ? 'seconds' : 'milliseconds';
}

/** Where Drizzle 0.45's own builder misreads values, ours stands in for it. */
function exactBuilder(
  name: string,
  hasMode: boolean,
  { dialect, isV1, helpers, core }: Context,
): Code {
  const helper = `${dialect.name}-${name}`;
  const isMended =
    helper === 'pg-timestamp' ||
    helper === 'pg-json' ||
    helper === 'pg-jsonb' ||
    helper === 'mysql-date';
  return isMended && !isV1 && !hasMode ? helpers.use(helper) : core(name);
}
