// For each old tool, a schema that uses every annotation of its manual, and the modules that it imports.
const COLUMNS = `
datasource db {
  provider = "postgresql"
}

enum Size {
  SMALL @map("s")
  LARGE
}

model Scalars {
  id      String    @id @default(cuid())
  second  String    @default(cuid(2))
  third   String    @unique @default(uuid()) @db.Uuid
  short   String    @db.VarChar(3)
  count   Int       @default(0)
  big     BigInt
  ratio   Float?
  price   Decimal
  flag    Boolean?  @default(true)
  at      DateTime  @updatedAt
  maybeAt DateTime?
  data    Json      @default("{}")
  extra   Json?
  notes   Json[]
  blob    Bytes
  size    Size      @default(SMALL)
  sizes   Size[]
  shape   Unsupported("point")?
  old     String?   @ignore
}
`;

export const BARE = {
  files: {
    'rules.ts': `import * as z from 'zod';\nexport const diet = z.object({ kg: z.number() });\n`,
  },
  models: `${COLUMNS}
/// Prose for a model.
/// @zod.strict()
model Owner {
  id     Int      @id @default(autoincrement())
  /// Prose.
  /// @zod.min(2, { message: "Too short (2)" }).max(5)
  name   String
  /// @zod.email()
  /// @zod.optional()
  email  String
  /// @zod.nullable()
  /// @zod.default("none")
  note   String
  /// @zod.default(3)
  legs   Int?
  /// The old tool reads nothing in mid-sentence: @zod.optional()
  closed String
  /// @zod.min(1).max(2)
  tags   String[]
  /// @zod.custom(z.string().url())
  links  String[]
  /// @zod.array()
  csv    String
  /// @zod.custom(imports.diet)
  diet   Json?
  /// @zod.custom(z.record(jsonSchema).optional())
  bag    Json?
  /// @zod.refine((text) => text !== "ab").transform((text) => text.length)
  length String
  /// @zod.custom(z.nativeEnum(Size).refine((size) => size === Size.LARGE))
  size   Size
  /// @zod.positive()
  cost   Decimal
  born   DateTime /// @zod.custom(z.coerce.date())
  /// @zod.max(1)
  pets   Pet[]
}

model Pet {
  id      Int    @id
  ownerId Int?
  owner   Owner? @relation(fields: [ownerId], references: [id])
  motherId Int?
  mother  Pet?   @relation("Line", fields: [motherId], references: [id])
  young   Pet[]  @relation("Line")
}
`,
};

export const TYPED = {
  files: {
    'node_modules/rules/index.js': `export const isChip = (text) => text !== 'ab';`,
    'node_modules/rules/index.d.ts': 'export declare const isChip: (text: string) => boolean;',
    'node_modules/rules/package.json': '{ "type": "module" }',
  },
  models: `${COLUMNS}
/// @zod.import(["import { isChip } from 'rules'"]).refine((owner) => isChip(owner.name), { message: "No chip" }).strict()
model Owner {
  /// @zod.string.noDefault()
  id     String   @id @default(cuid())
  /// Prose. @zod.string({ error: "Say who" }).min(2).max(5)
  name   String   @unique
  /// @zod.string.email()
  email  String?  @unique
  /// @zod.string.min(1)
  code   String   @default(uuid())
  /// @zod.number.gt(0).lt(10)
  legs   Int      @default(4)
  /// @zod.bigint.gte(2n)
  big    BigInt?
  /// @zod.date.min(new Date('2020-01-01'))
  born   DateTime
  /// @zod.string.min(2).array(.max(1))
  tags   String[]
  /// @zod.enum.array(.min(1))
  sizes  Size[]
  /// @zod.custom.use(z.object({ kg: z.number() }))
  diet   Json?
  /// @zod.import(["import { isChip } from 'rules'"]).custom.use(z.string().refine(isChip))
  chip   String
  /// @zod.custom.omit(["model", "input"])
  secret String
  /// @zod.custom.omit(["model"])
  hash   String
  /// @zod.custom.omit(["input"])
  visits Int      @default(0)
  /// @zod.object.array(.max(1))
  pets   Pet[]
}

/// @zod.error({ error: "No pet" })
model Pet {
  id       Int     @id
  ownerId  String
  owner    Owner   @relation(fields: [ownerId], references: [id])
  motherId Int?
  mother   Pet?    @relation("Line", fields: [motherId], references: [id])
  young    Pet[]   @relation("Line")

  @@unique([ownerId, id])
}
`,
};
