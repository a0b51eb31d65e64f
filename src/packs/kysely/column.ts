import {
  type Code,
  type Column,
  code,
  type FieldContext,
  join,
  local,
} from '../../pack-api/index.js';
import {
  annotatedType,
  isFilledByDatabase,
  isFilledByPlugin,
  isUnparsedList,
} from '../shared/kysely-columns.js';
import { isInBanner } from './banner.js';
import type { KyselyContext, KyselyScope } from './context.js';
import { JSON_OF, rawText } from './driver-types.js';
import { driverType } from './scalar-type.js';
import { GENERATED, kyselyType } from './symbols.js';
import { orNull, simpleType, type TypeText, writtenType } from './type-text.js';
import { overrideOf, userType } from './user-types.js';
import { type Alias, columnType, listOf, parsed, plain, type ValueType } from './value-type.js';
import type { KyselyColumn } from './view.js';

const GENERATED_ALWAYS = kyselyType('GeneratedAlways');

/** A column's type: the type of its value, then `[]`, then `| null`, then `Generated`. */
export function kyselyColumn(field: FieldContext, scope: KyselyScope): KyselyColumn {
  const { options, plainColumns } = scope;
  const isNullable =
    (field.column as Column).isNullable && (options.nullableLists || !field.isList);
  const hasDefault = isFilledByDatabase(field);
  const isFilled = hasDefault || isFilledByPlugin(field, options);
  // An identity column on SQL Server stays writable, because `IDENTITY_INSERT` allows writes.
  const isReadOnly = field.isGenerated || (options.readOnlyIds && field.isId && hasDefault);
  const wrapper = isReadOnly ? GENERATED_ALWAYS : isFilled ? GENERATED : null;
  const { builder, declared } = field.column as Column;
  if (builder || field.tsType || field.annotations.length > 0)
    return typed(field, isNullable, wrapper, scope);

  const forms = plainColumns.get(declared) ?? [];
  plainColumns.set(declared, forms);
  const form = (isNullable ? 1 : 0) + (isFilled ? 2 : 0) + (isReadOnly ? 4 : 0);
  forms[form] ??= typed(field, isNullable, wrapper, scope);
  return forms[form];
}

function typed(
  field: FieldContext,
  isNullable: boolean,
  wrapper: Code | null,
  scope: KyselyScope,
): KyselyColumn {
  const element = elementOf(field, scope);
  const value = field.isList && !isWholeList(field, scope) ? listOf(element) : element;
  const bare = wrapper === GENERATED_ALWAYS ? value.select : spell(value, scope);
  const union = isNullable ? orNull(bare) : [bare.code];
  const whole = join(union, ' | ');
  return {
    select: value.select.code,
    insert: value.write.code,
    update: (value.update ?? value.write).code,
    isNullable,
    union,
    wrapper,
    type: wrapper ? code`${wrapper}<${whole}>` : whole,
    caveat: element.caveat ?? null,
    remedy: element.remedy,
  };
}

export function aliasName({ name }: Alias, { options }: KyselyContext): Code {
  return local(options.banner && isInBanner(name, options) ? `${name}_` : name);
}

/** For an enum list, both the annotation and the unparsed text describe the whole list. */
function isWholeList(field: FieldContext, { options }: KyselyContext): boolean {
  if (field.type.kind !== 'enum') return isUnparsedList(field, options) && !annotatedType(field);
  return annotatedType(field) !== null || (options.enumLists === 'text' && holdsLabels(field));
}

/** True for an enum field, unless `@type` changes its column to a type that is not text. */
function holdsLabels({ type, column }: FieldContext): boolean {
  return type.kind === 'enum' && ['enumLabel', 'string'].includes(column?.values.driver ?? '');
}

function elementOf(field: FieldContext, scope: KyselyScope): ValueType {
  const annotated = annotatedType(field);
  if (annotated) return userType(annotated, scope);
  if (isUnparsedList(field, scope.options)) return rawText;

  const { type, tsType } = field;
  const base = baseOf(field, scope);
  const override = type.kind === 'scalar' ? overrideOf(type.name, scope) : null;
  // With `allowAny`, a Json field without its own type is `any`.
  const isFallback = scope.project.typedJson?.allowAny && tsType?.text === 'any';
  if (tsType && base.narrow && !(override && isFallback)) {
    const narrowed = base.narrow(writtenType(tsType));
    return isFallback ? narrowed : withTypedWrites(narrowed, field, scope);
  }
  if (override) return userType(override, scope);
  return isFallback ? base : withTypedWrites(base, field, scope);
}

/** With `typedJsonWrites`, a typed Json column accepts only the string that `toJson` returns for that type. */
function withTypedWrites(value: ValueType, field: FieldContext, scope: KyselyScope): ValueType {
  const { tsType, column } = field;
  const { drizzle, driver } = (column as Column).values;
  const isJson =
    driver === 'json' || driver === 'jsonText' || (driver === 'string' && drizzle === 'json');
  if (!scope.options.typedJsonWrites || !tsType || !isJson) return value;
  const write = simpleType(code`${aliasName(JSON_OF, scope)}<${tsType}>`);
  return { select: value.select, write, caveat: value.caveat, remedy: value.remedy };
}

function baseOf(field: FieldContext, scope: KyselyScope): ValueType {
  const { type, column, isList } = field;
  if (type.kind !== 'enum' || !holdsLabels(field))
    return driverType(column as Column, isList, scope);
  if (isList && scope.options.enumLists === 'text') return rawText;
  const enumType = scope.enumType(type.name);
  if (!enumType) throw new Error(`The field ${field.name} has no type in the Kysely output.`);
  return parsed(plain(simpleType(enumType, type.name)));
}

function spell(value: ValueType, context: KyselyContext): TypeText {
  const { select, write, update, short, alias, argument } = value;
  if (!alias) return short ?? columnType(select, write, update);
  const name = aliasName(alias, context);
  return simpleType(argument ? code`${name}<${argument}>` : name, alias.name);
}
