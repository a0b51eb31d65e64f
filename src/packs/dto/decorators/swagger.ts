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
import { defaultOf, keywordEntries } from '../keywords.js';
import { isLoaded, operationClass } from '../property-type.js';
import { replacementOf } from '../replacement.js';
import { configuredType, requestRowOf, rowOf } from '../scalars.js';
import type { Scope } from '../scope.js';
import { isRequest, type Property, type Shape } from '../shapes/shape.js';
import { marksOf } from '../subjects.js';
import { entriesOf } from './written.js';

type Entries = Record<string, Code | null>;

const SWAGGER = '@nestjs/swagger';
const LONGEST_LIST = 83;
const OPENAPI_TYPES = /^(?:string|number|integer|boolean|array|null)$/;
const CONSTRUCTORS = /^(?:String|Number|Boolean|Object|Date|Array)$/;

export function apiProperty(property: Property, shape: Shape, scope: Scope): Code[] {
  const { options } = scope.context;
  const { member, isList, isOptional, isNullable } = property;
  if (!options.swaggerDocs) return [];
  if (isHidden(property)) return [code`${scope.library('ApiHideProperty', SWAGGER)}()`];

  const entries = typeEntries(property, shape, scope);
  const asText = entries.type?.text === "'string'";
  const isRequired = !isOptional && (isRequest(shape.kind) || options.requiredResponseApiProperty);
  const hasDefault = member && (shape.kind === 'create' || shape.kind === 'update');
  if (isList) entries.isArray = literal(true);
  const annotation = member?.marks.get('apiProperty');
  if (!isRequired || annotation?.name === 'ApiPropertyOptional') entries.required = literal(false);
  if (isNullable) entries.nullable = literal(true);
  if (hasDefault) entries.default = defaultOf(member.field, asText);
  if (member) Object.assign(entries, keywordEntries(member.field, asText));

  const written = entriesOf(annotation?.args);
  for (const { text } of written) {
    const name = /^["']?([\w$]+)/.exec(text)?.[1] ?? '';
    if (Object.hasOwn(entries, name)) entries[name] = null;
    if (name === 'type' && !text.includes("'string'")) entries.format = null;
  }
  const all: Code[] = [];
  for (const name in entries) if (entries[name]) all.push(code`${name}: ${entries[name]}`);
  for (const entry of written) all.push(scope.embed(entry));
  return [code`${scope.library('ApiProperty', SWAGGER)}({ ${join(all)} })`];
}

/** A compound key is hidden with any of its fields, since its name and its class would show that field. */
function isHidden({ member, target }: Property): boolean {
  if (member) return member.marks.has('hide api');
  return (
    target?.kind === 'connect' && target.rank === 'helper' && target.body.properties.some(isHidden)
  );
}

function typeEntries(property: Property, { kind }: Shape, scope: Scope): Entries {
  const { member, target } = property;
  const { options } = scope.context;
  const given =
    target?.rank === 'helper'
      ? null
      : (operationClass(property, 'apiType', 'value', scope) ??
        replacementOf(member?.marks.get('apiType')?.args, 'value', scope));
  if (given) return { type: apiTypeOf(given) };
  if (target) return { type: code`() => ${scope.class(target, 'value')}` };
  const type = member?.field.type;
  if (type?.kind === 'enum')
    return { enum: scope.client(type.name, 'value'), enumName: literal(type.name) };
  if (type?.kind !== 'scalar') return { type: literal('boolean') };

  const configured = options.extraScalars[type.name];
  if (configured) {
    const { ts, from, apiType, format } = configured;
    const imported = from && !apiType ? configuredType(type.name, 'value', scope) : null;
    const named = apiType ? apiTypeOf(scope.extra(apiType, 'value') ?? verbatim(apiType)) : null;
    // Swagger's types take no other text than those of OpenAPI, and the name of a constructor stands for that.
    const fallback =
      OPENAPI_TYPES.test(ts) || CONSTRUCTORS.test(ts)
        ? apiTypeOf(verbatim(ts))
        : literal(ts === 'bigint' ? 'integer' : 'string');
    return {
      type: named ?? (imported ? code`() => ${imported}` : fallback),
      format: format ? literal(format) : null,
    };
  }
  if (type.name === 'Json') return { type: code`() => ${globalName('Object')}` };
  const { api, format, wire } = isRequest(kind)
    ? requestRowOf(type.name, member, scope)
    : rowOf(type.name, scope);
  const isText = wire && (isRequest(kind) ? options.convertValues : options.serialization);
  return isText
    ? { type: literal('string'), format: literal(wire.format) }
    : { type: literal(api), format: format ? literal(format) : null };
}

/** A class is named lazily, since its file may still be loading. */
function apiTypeOf(type: Code): Code {
  if (OPENAPI_TYPES.test(type.text)) return literal(type.text);
  if (type.text === 'object') return globalName('Object');
  return CONSTRUCTORS.test(type.text) || /^['"(]/.test(type.text) ? type : code`() => ${type}`;
}

export function apiExtraModels(shape: Shape, scope: Scope): Code[] {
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
  const written = (args ? itemsOf(args) : []).map((item) =>
    // Swagger calls a function that is named `type`, and that waits for a class whose file may still be loading.
    scope.catalog.classes.has(item.text)
      ? code`{ type: () => ${scope.embed(item)} }.type`
      : scope.embed(item),
  );
  const all = [...helpers.map((helper) => scope.class(helper, 'value')), ...written];
  const distinct = [...new Map(all.map((model) => [model.text, model])).values()];
  if (distinct.length === 0) return [];
  const isLong = join(distinct).toJSON().length > LONGEST_LIST;
  const list = isLong ? code`\n  ${join(distinct, ',\n  ')},\n` : join(distinct);
  return [code`${scope.library('ApiExtraModels', SWAGGER)}(${list})`];
}
