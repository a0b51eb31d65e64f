/** The decorators of @nestjs/swagger. */
import {
  type Code,
  code,
  globalName,
  itemsOf,
  join,
  literal,
  verbatim,
} from '../../../pack-api/index.js';
import { type Part, part } from '../../shared/parts.js';
import { type GivenType, operationClass, replacementOf } from '../given-type.js';
import { defaultOf, keywordEntries } from '../keywords.js';
import type { ExtraScalar } from '../options.js';
import { isLoaded } from '../property-type.js';
import { configuredType, requestRowOf, rowOf } from '../scalar-types.js';
import type { DtoScope } from '../scope.js';
import { isRequest, type Property, type Shape } from '../shapes/shape.js';
import { isHiddenIn, marksOf } from '../subjects.js';
import { ruleEntries } from './rule-entries.js';
import { entriesOf } from './written.js';

type Entries = Record<string, Code | null>;

interface ApiType {
  /** The first entries of `@ApiProperty`. */
  readonly entries: Entries;
  /** The Swagger type is `string`, so a number in an example or a default must be a string too. */
  readonly asText: boolean;
}

const SWAGGER = '@nestjs/swagger';
const TRUE = literal(true);
const FALSE = literal(false);
const LONGEST_LIST = 83;
const OPENAPI_TYPES = /^(?:string|number|integer|boolean|array|null)$/;
const CONSTRUCTORS = /^(?:String|Number|Boolean|Object|Date|Array)$/;

export function apiProperty(property: Property, shape: Shape, scope: DtoScope): Part[] {
  const { options } = scope.context;
  const { member, isList, isOptional, isNullable } = property;
  if (!options.swaggerDocs) return [];
  if (isHidden(property)) return [scope.decorator('ApiHideProperty', SWAGGER)];

  const { entries, asText } = apiTypeOf(property, shape, scope);
  const isRequired = !isOptional && (isRequest(shape.kind) || options.requiredResponseApiProperty);
  const hasDefault = member && (shape.kind === 'create' || shape.kind === 'update');
  if (isList) entries.isArray = TRUE;
  const annotation = member?.marks.get('apiProperty');
  if (!isRequired || annotation?.name === 'ApiPropertyOptional') entries.required = FALSE;
  if (isNullable) entries.nullable = TRUE;
  if (hasDefault) entries.default = defaultOf(member.field, asText);
  if (member)
    Object.assign(entries, keywordEntries(member.field, asText), ruleEntries(member.field));

  const written = entriesOf(annotation?.args);
  for (const { text } of written) {
    const name = /^["']?([\w$]+)/.exec(text)?.[1] ?? '';
    if (Object.hasOwn(entries, name)) entries[name] = null;
    if (name === 'type' && !text.includes("'string'")) entries.format = null;
  }
  const all: Code[] = [];
  for (const name in entries) if (entries[name]) all.push(code`${name}: ${entries[name]}`);
  for (const entry of written) all.push(scope.embed(entry));
  return [scope.decorator('ApiProperty', SWAGGER, code`{ ${join(all)} }`)];
}

/** A compound key is hidden if any of its fields is hidden, because its name and its class would reveal that field. */
function isHidden({ member, target }: Property): boolean {
  if (member) return isHiddenIn(member.field, 'docs');
  return (
    target?.kind === 'connect' && target.rank === 'helper' && target.body.properties.some(isHidden)
  );
}

function apiTypeOf(property: Property, { kind }: Shape, scope: DtoScope): ApiType {
  const { member, target } = property;
  const { options } = scope.context;
  const given =
    target?.rank === 'helper'
      ? null
      : (operationClass(property, 'apiType', 'value', scope) ??
        replacementOf(member?.marks.get('apiType')?.args, 'value', scope));
  if (given) return givenApiType(given);
  if (target) return lazyType(scope.class(target, 'value'));
  const type = member?.field.type;
  if (type?.kind === 'enum') {
    const entries = { enum: scope.client(type.name, 'value'), enumName: literal(type.name) };
    return { entries, asText: false };
  }
  if (type?.kind !== 'scalar') return openApiType('boolean');

  const configured = options.extraScalars[type.name];
  if (configured) {
    const found = configuredApiType(configured, scope);
    found.entries.format = configured.format ? literal(configured.format) : null;
    return found;
  }
  if (type.name === 'Json') return lazyType(globalName('Object'));
  const { api, format, wire } = isRequest(kind)
    ? requestRowOf(type.name, member, scope)
    : rowOf(type.name, scope);
  const isText = wire && (isRequest(kind) ? options.convertValues : options.serialization);
  const found = openApiType(isText ? 'string' : api);
  const shown = isText ? wire.format : format;
  found.entries.format = shown ? literal(shown) : null;
  return found;
}

function configuredApiType(configured: ExtraScalar, scope: DtoScope): ApiType {
  const { ts, from, apiType } = configured;
  if (apiType) {
    const extra = scope.extra(apiType, 'value');
    return givenApiType({
      code: extra ?? verbatim(apiType),
      written: apiType,
      isImported: !!extra,
    });
  }
  if (from) return lazyType(configuredType(configured, 'value', scope));
  // Swagger's typings accept only OpenAPI's type names as strings. The name of a constructor means the constructor.
  return OPENAPI_TYPES.test(ts) || CONSTRUCTORS.test(ts)
    ? givenApiType({ code: verbatim(ts), written: ts, isImported: false })
    : openApiType(ts === 'bigint' ? 'integer' : 'string');
}

function givenApiType({ code: type, written, isImported }: GivenType): ApiType {
  const word = isImported ? '' : written;
  if (OPENAPI_TYPES.test(word)) return openApiType(word);
  if (word === 'object') return { entries: { type: globalName('Object') }, asText: false };
  if (!CONSTRUCTORS.test(word) && !/^['"(]/.test(written)) return lazyType(type);
  return { entries: { type }, asText: written === "'string'" };
}

function openApiType(name: string): ApiType {
  return { entries: { type: literal(name) }, asText: name === 'string' };
}

/** Refers to a class through a function, because the class's file may still be loading. */
function lazyType(type: Code): ApiType {
  return { entries: { type: code`() => ${type}` }, asText: false };
}

export function apiExtraModels(shape: Shape, scope: DtoScope): Part[] {
  if (!scope.context.options.swaggerDocs) return [];
  const shown = shape.body.properties.filter((property) => !isHidden(property));
  const helpers = shown.flatMap(({ target }) =>
    target?.rank === 'helper'
      ? [
          ...target.body.properties.flatMap((inner) =>
            inner.target && isLoaded(inner.target, shape) ? inner.target : [],
          ),
          target,
        ]
      : [],
  );
  const isEntity = shape.kind === 'entity' && shape.rank === 'main';
  const args = isEntity ? marksOf(shape.subject.model).get('extraModels')?.args : null;
  const named = new Map((args ? itemsOf(args) : []).map((item) => [item.text, item]));
  const written = Array.from(named.values(), (item) =>
    // Swagger calls a function named `type` later, when the file of the class has finished loading.
    scope.catalog.classes.has(item.text)
      ? code`{ type: () => ${scope.embed(item)} }.type`
      : scope.embed(item),
  );
  const all = [...Array.from(new Set(helpers), (each) => scope.class(each, 'value')), ...written];
  if (all.length === 0) return [];
  const isLong = join(all).toJSON().length > LONGEST_LIST;
  const list = isLong ? code`\n  ${join(all, ',\n  ')},\n` : join(all);
  return [part('ApiExtraModels', all, code`${scope.library('ApiExtraModels', SWAGGER)}(${list})`)];
}
