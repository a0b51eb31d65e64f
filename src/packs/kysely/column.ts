import { type Code, code, type FieldContext, local } from '../../pack-api/index.js';
import { annotatedType } from './annotation.js';
import { isInBanner } from './banner.js';
import type { Context, Scope } from './context.js';
import { hasDatabaseDefault } from './defaults.js';
import { rawText } from './driver-types.js';
import { scalarType } from './scalar-type.js';
import { GENERATED, kyselyType } from './symbols.js';
import { orNull } from './type-text.js';
import { overrideOf, userType } from './user-types.js';
import { type Alias, columnType, listOf, parsed, plain, type ValueType } from './value-type.js';

export interface Column {
  readonly type: Code;
  /** The private type that `type` uses. */
  readonly alias: Alias | null;
  readonly caveat: string | null;
  readonly remedy?: string | undefined;
}

/** A column's type: its value's, then `[]`, then `| null`, then `Generated`. */
export function columnOf(field: FieldContext, scope: Scope): Column {
  const { options } = scope;
  const element = elementOf(field, scope);
  const value = field.isList && !isWholeList(field, scope) ? listOf(element) : element;
  const isNullable = field.isList ? options.nullableLists : !field.isRequired;
  const nullable = (type: Code): Code => (isNullable ? orNull(type) : type);
  const { caveat = null, remedy } = element;

  const hasDefault = hasDatabaseDefault(field, scope);
  if (field.isGenerated || (options.readOnlyIds && field.isId && hasDefault)) {
    const type = code`${kyselyType('GeneratedAlways')}<${nullable(value.select)}>`;
    return { type, alias: null, caveat, remedy };
  }
  const type = nullable(spell(value, scope));
  return {
    type: hasDefault ? code`${GENERATED}<${type}>` : type,
    alias: value.alias ?? null,
    caveat,
    remedy,
  };
}

export function aliasName({ name }: Alias, { options }: Context): Code {
  return local(isInBanner(name, options) ? `${name}_` : name);
}

/** On an enum list, the annotation and the unparsed text each stand for the whole list. */
function isWholeList(field: FieldContext, { options }: Context): boolean {
  return field.type.kind === 'enum' && (options.enumLists === 'text' || !!annotatedType(field));
}

function elementOf(field: FieldContext, scope: Scope): ValueType {
  const annotated = annotatedType(field);
  if (annotated) return userType(annotated, scope);

  const { type, tsType } = field;
  const base = baseOf(field, scope);
  const override = type.kind === 'scalar' ? overrideOf(type.name, scope) : null;
  // `allowAny` gives an `any` to Json fields that say nothing of their own.
  const isFallback = scope.project.typedJson?.allowAny && tsType?.text === 'any';
  if (tsType && base.narrow && !(override && isFallback)) return base.narrow(tsType);
  return override ? userType(override, scope) : base;
}

function baseOf(field: FieldContext, scope: Scope): ValueType {
  const { type } = field;
  if (type.kind === 'scalar') return scalarType(field, type, scope);
  if (field.isList && scope.options.enumLists === 'text') return rawText;
  const enumType = type.kind === 'enum' ? scope.enumType(type.name) : null;
  if (!enumType) throw new Error(`The field ${field.name} has no type in the Kysely output.`);
  return parsed(plain(enumType));
}

function spell(value: ValueType, context: Context): Code {
  const { select, write, update, short, alias, argument } = value;
  if (!alias) return short ?? columnType(select, write, update);
  const name = aliasName(alias, context);
  return argument ? code`${name}<${argument}>` : name;
}
