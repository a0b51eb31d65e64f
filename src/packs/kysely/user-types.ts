/** The types that the user writes for Kysely alone: `@kyselyType` and the `…TypeOverride` options. */
import {
  type Code,
  code,
  embed,
  type Scalar,
  type Snippet,
  type SnippetName,
} from '../../pack-api/index.js';
import { isInBanner } from './banner.js';
import type { KyselyContext, KyselyScope } from './context.js';
import type { KyselyOptions } from './options.js';
import { exportSymbol, FIXED_EXPORTS, kyselyType } from './symbols.js';
import { simpleType, snippetOfOption, type TypeText, writtenType } from './type-text.js';
import { plain, type ValueType } from './value-type.js';

const OVERRIDES = {
  String: 'stringTypeOverride',
  Boolean: 'booleanTypeOverride',
  Int: 'intTypeOverride',
  BigInt: 'bigIntTypeOverride',
  Float: 'floatTypeOverride',
  Decimal: 'decimalTypeOverride',
  DateTime: 'dateTimeTypeOverride',
  Json: 'jsonTypeOverride',
  Bytes: 'bytesTypeOverride',
} as const satisfies Record<Scalar, keyof KyselyOptions>;

const COLUMN_TYPES = ['ColumnType', 'GeneratedAlways', 'JSONColumnType'];
const KYSELY_TYPES = [...COLUMN_TYPES, 'Selectable', 'Insertable', 'Updateable'];

export function overrideOf(scalar: Scalar, { options, project }: KyselyContext): Snippet | null {
  const text = options[OVERRIDES[scalar]]?.trim();
  return text ? snippetOfOption(text, project.optionAt(OVERRIDES[scalar])) : null;
}

/** The type as written, with references to the enums and the Kysely types that it uses. */
export function userType(snippet: Snippet, scope: KyselyScope): ValueType {
  const type = embed(snippet, { as: 'type', bind: (name) => resolve(name, snippet, scope) });
  const isColumnType = snippet.names.some(
    ({ name }) => COLUMN_TYPES.includes(name) || FIXED_EXPORTS.has(name),
  );
  if (!isColumnType) return plain(writtenType(type));
  // Kysely recognises a `ColumnType` only at the top level, so a list or a wrapper must be applied to each of its parts.
  const part = (name: string): TypeText => simpleType(code`${kyselyType(name)}<${type}>`, name);
  return {
    select: part('SelectType'),
    write: part('InsertType'),
    update: part('UpdateType'),
    short: writtenType(type),
  };
}

function resolve(
  { name, member, offset }: SnippetName,
  { text }: Snippet,
  scope: KyselyScope,
): Code | null {
  const isKey = /^\??:/.test(text.slice(offset + name.length));
  if (isKey || isInBanner(name, scope.options)) return null;
  const qualified = member !== null && scope.isNamespace(name) && scope.enumType(member);
  if (qualified) return qualified;
  const found =
    scope.enumType(name) ??
    (FIXED_EXPORTS.has(name) ? exportSymbol.type(name) : null) ??
    (KYSELY_TYPES.includes(name) ? kyselyType(name) : null);
  return found && member !== null ? code`${found}.${member}` : found;
}
