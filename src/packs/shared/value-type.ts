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

type Client = Pick<Project, 'clientModule' | 'installedVersion'>;

const PLAIN: Readonly<Partial<Record<Scalar, Code>>> = {
  String: code`string`,
  Boolean: code`boolean`,
  Int: code`number`,
  Float: code`number`,
  BigInt: code`bigint`,
  DateTime: globalName('Date'),
};

/** Null for an ignored or `Unsupported` field, which the client does not show. */
export function valueType(field: FieldContext, schema: Schema, client: Client): Code | null {
  const members = membersOf(field, schema, client);
  if (!members || field.isIgnored) return null;
  const type = join(members, ' | ');
  const written = members[0] === field.tsType ? (field.tsType?.toJSON() ?? '') : '';
  if (field.isList)
    return members.length > 1 || /[\s|&?]|=>/.test(written) ? code`(${type})[]` : code`${type}[]`;
  if (field.isRequired) return type;
  return /=>|\bextends\b/.test(written) ? code`(${type}) | null` : code`${type} | null`;
}

function membersOf(field: FieldContext, { enums }: Schema, client: Client): Code[] | null {
  const { type, tsType, column } = field;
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
      // A `@tsType` lists the database's labels, and the client has the names.
      if (tsType && values.every(({ name, dbName }) => name === dbName)) return [tsType];
      return values.map(({ name }) => literal(name));
    }
    case 'scalar': {
      // A `@tsType` describes Drizzle's value, and is untrue of another kind that the client has in its place.
      const { prisma, drizzle } = column?.values ?? {};
      const isSame = prisma === 'json' || prisma === (drizzle === 'enumLabel' ? 'string' : drizzle);
      if (tsType && isSame) return [tsType];
      if (type.name === 'Bytes') return [bytesType(client)];
      return [
        PLAIN[type.name] ??
          code`${fromClient('Prisma')}.${type.name === 'Json' ? 'JsonValue' : 'Decimal'}`,
      ];
    }
  }
}

function bytesType({ installedVersion }: Client): Code {
  const major = Number.parseInt(installedVersion('@prisma/client') ?? '7', 10);
  if (major < 7) return globalName(major < 6 ? 'Buffer' : 'Uint8Array');
  return code`${globalName('Uint8Array')}<${globalName('ArrayBuffer')}>`;
}
