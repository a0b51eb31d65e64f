// A schema with every annotation on every kind of field, and the bodies to send to its classes.
import { CONCEPTS } from '../../src/packs/dto/vocabulary.js';

const ARGUMENTS = {
  DtoOverrideType: '(Narrow, narrow)',
  DtoCastType: '(Narrow, narrow)',
  DtoOverrideApiPropertyType: '(Narrow, narrow)',
  DtoCreateValidateIf: '(o => o.never)',
  DtoUpdateValidateIf: '((o) => o.never)',
  DtoApiExtraModels: '(Org)',
  ApiProperty: '({ deprecated: true })',
  ApiPropertyOptional: '({ deprecated: true })',
};

/** Each is one comment; `|` starts a new line. */
export const COMMENTS = [
  '',
  ...[...CONCEPTS.keys()].map((name) => `@${name}${ARGUMENTS[name] ?? ''}`),
  ...['@IsOptional()', '@Allow()', '@IsNotEmpty()', '@Type(() => Number)', '@createdAt'],
  ...['@Transform(({ value }) => value ?? 1)', '@ValidateIf((o) => o.never)'],
  '@Validator.IsOptional()',
  '@DtoRelationIncludeId|@DtoCreateOptional|@DtoUpdateRequired',
  '@DtoRelationIncludeId|@DtoUpdateHidden',
  '@DtoRelationIncludeId|@DtoReadOnly',
  '@DtoReadOnly|@DtoCreateRequired|@DtoUpdateOptional',
  '@DtoCreateRequired|@DtoCreateOptional',
  '@DtoRelationRequired|@DtoRelationCanConnectOnCreate|@DtoRelationCanCreateOnCreate',
  '@DtoRelationCanConnectOnUpdate|@DtoRelationCanCreateOnUpdate|@DtoUpdateOptional',
  '@DtoRelationCanCreateOnCreate|@DtoOverrideType(Narrow, narrow)',
  '@DtoRelationCanConnectOnCreate|@OptAdd|@RAddOnAdd',
  '@OptAdd|@OptSet|@Allow()',
  '@RLnOnAdd|@RAddOnSet|@RReq|@Allow()',
  '@NoAdd|@OptAdd|@Allow()',
  'Kept `@DtoEntityHidden` and `@DtoReadOnly`.',
  '@description Mine @DtoEntityHidden @DtoCreateHidden',
  'see@DtoUpdateHidden',
  '@DtoApiHiddenForNow',
];

const KEY = { id: 1 };
const DAY = '2024-02-03T04:05:06.000Z';
const link = (name, key) => `@relation("${name}", fields: [${key}], references: [id])`;

/** By the end of a model's name: its fields, each with a value that a client may rightly send. `#` is that name. */
export const KINDS = {
  Wide: {
    id: ['Int @id @default(autoincrement())', 1],
    text: ['String', 'a'],
    maybe: ['String?', 'a'],
    unique: ['String @unique', 'a'],
    preset: ['String @default("b")', 'a'],
    flag: ['Boolean @default(false)', true],
    count: ['Int', 1],
    ratio: ['Float?', 1.5],
    big: ['BigInt', 1],
    price: ['Decimal', '1.5'],
    bytes: ['Bytes', 'a'],
    born: ['DateTime @default(now())', DAY],
    touched: ['DateTime @updatedAt', DAY],
    json: ['Json', KEY],
    maybeJson: ['Json?', KEY],
    size: ['Size', 'S'],
    sizes: ['Size[]', ['S']],
    tags: ['String[]', ['a']],
    orgId: ['Int', 1],
    org: [`Org ${link('#org', 'orgId')}`],
    spareId: ['Int? @unique', 1],
    spare: [`Org? ${link('#spare', 'spareId')}`],
    homeId: ['Int @default(1)', 1],
    home: [`Org ${link('#home', 'homeId')}`],
    orgs: ['Org[] @relation("#orgs")'],
  },
  Given: { id: ['Int @id', 1] },
  Pair: {
    orgId: ['Int', 1],
    seat: ['Int', 1],
    org: [`Org ${link('#org', 'orgId')}`],
  },
};

export const isRelation = (kind, field) => KINDS[kind][field]?.length === 1;

export const VALUES = [
  ...[undefined, null, '', 'a', 'S', '1', '1.5', DAY, 1, 1.5, 7, true],
  ...[[], ['a'], ['S'], [1], KEY, { orgId: 1, seat: 1, more: 1 }],
];

const ROW = { id: 1, name: 'a', secret: 'a' };
export const OPERATIONS = [
  ...[undefined, null, 'a', ROW, { delete: true }, { disconnect: true }, { disconnect: [KEY] }],
  ...[ROW, [ROW]].map((row) => ({ connect: row })),
  ...[ROW, [ROW], { name: 1 }].map((row) => ({ create: row })),
  { update: ROW },
];

/** `stands` says whether the old tool can generate with this comment on this field. */
export function matrixOf(comments, stands) {
  const models = comments.flatMap((comment, index) =>
    Object.keys(KINDS).map((kind) => ({ name: `M${index}${kind}`, comment, kind })),
  );
  const back = [];
  const blocks = models.map(({ name, comment, kind }) => {
    const lines = Object.entries(KINDS[kind]).flatMap(([field, [type]]) => {
      if (isRelation(kind, field))
        back.push(
          `of${name}${field} ${name}${field === 'spare' ? '?' : '[]'} @relation("${name}${field}")`,
        );
      const above = comment && stands(comment, field) ? comment.split('|') : [];
      return [...above.map((line) => `/// ${line}`), `${field} ${type.replace('#', name)}`];
    });
    return `model ${name} {\n${lines.join('\n')}\n${kind === 'Pair' ? '@@id([orgId, seat])\n' : ''}}`;
  });
  const org = `model Org {\nid Int @id @default(autoincrement())\nname String\n${back.join('\n')}\n}`;
  return { models, text: [...blocks, org, 'enum Size {\nS\nL\n}'].join('\n') };
}
