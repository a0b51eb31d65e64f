/** The TypeScript type that Prisma Client reads for a field. */

import {
  type Code,
  code,
  type FieldContext,
  globalName,
  imported,
  join,
  literal,
  type Project,
  type Scalar,
  type Schema,
} from '../../pack-api/index.js';
import { isClientBefore } from './client-version.js';

type Client = Pick<Project, 'clientModule' | 'installedVersion'>;

export const PLAIN_TYPES: Readonly<Partial<Record<Scalar, Code>>> = {
  String: code`string`,
  Boolean: code`boolean`,
  Int: code`number`,
  Float: code`number`,
  BigInt: code`bigint`,
  DateTime: globalName('Date'),
};

/** Null for an ignored or `Unsupported` field, which the client does not show. */
export function valueType(field: FieldContext, schema: Schema, client: Client): Code | null {
  if (field.isIgnored) return null;
  const given = givenType(field, schema);
  if (given) return withListAndNull(given, given.toJSON(), field);
  const members = membersOf(field, schema, client);
  return members && withListAndNull(join(members, ' | '), members.length > 1 ? '|' : '', field);
}

/** `written` is the item's text, or enough of it to decide whether it needs parentheses. */
export function withListAndNull(
  item: Code,
  written: string,
  { isList, isRequired }: Pick<FieldContext, 'isList' | 'isRequired'>,
): Code {
  if (isList) return /[\s|&?]|=>/.test(written) ? code`(${item})[]` : code`${item}[]`;
  if (isRequired) return item;
  return /=>|\bextends\b/.test(written) ? code`(${item}) | null` : code`${item} | null`;
}

/** The field's `tsType`, if it correctly describes the value that Prisma Client reads. */
export function givenType({ type, tsType, column }: FieldContext, { enums }: Schema): Code | null {
  if (!tsType) return null;
  if (type.kind === 'enum') {
    const values = enums.find(({ name }) => name === type.name)?.values ?? [];
    // A `@tsType` lists the database's labels, but the client uses the Prisma names.
    return values.every(({ name, dbName }) => name === dbName) ? tsType : null;
  }
  // A `@tsType` describes Drizzle's value. It is wrong if the client has a different kind of value.
  const { prisma, drizzle } = column?.values ?? {};
  const isSame = prisma === 'json' || prisma === (drizzle === 'enumLabel' ? 'string' : drizzle);
  return type.kind === 'scalar' && isSame ? tsType : null;
}

function membersOf({ type }: FieldContext, { enums }: Schema, client: Client): Code[] | null {
  const fromClient = (name: string): Code =>
    imported(name, { from: client.clientModule, as: 'type' });
  switch (type.kind) {
    case 'unsupported':
      return null;
    case 'relation':
      return [code`${type.model}`];
    case 'composite':
      return [fromClient(type.name)];
    case 'enum': {
      const values = enums.find(({ name }) => name === type.name)?.values ?? [];
      return values.map(({ name }) => literal(name));
    }
    case 'scalar': {
      if (type.name === 'Bytes') return [bytesType(client)];
      return [
        PLAIN_TYPES[type.name] ??
          code`${fromClient('Prisma')}.${type.name === 'Json' ? 'JsonValue' : 'Decimal'}`,
      ];
    }
  }
}

export function bytesType(client: Client): Code {
  if (isClientBefore(client, 6)) return globalName('Buffer');
  if (isClientBefore(client, 7)) return globalName('Uint8Array');
  return code`${globalName('Uint8Array')}<${globalName('ArrayBuffer')}>`;
}
