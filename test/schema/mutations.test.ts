// Valid schemas get a few random edits. Whatever Prisma still accepts, we must read as it does.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validate } from '../support/prisma-engine.js';
import { runs } from '../support/runs.js';
import { expectAgreement } from './agreement.js';

const SETTINGS = { seed: 13, numRuns: Number(process.env.TEST_MUTATIONS ?? runs(2500)) };

const SCHEMAS = {
  postgresql: `datasource db {
  provider = "postgresql"
  schemas  = ["public", "shop"]
}
generator emit {
  provider = "prisma-emit"
  output   = "./out"
  packs    = ["zod", sql]
  previewFeatures = ["views"]
  depth    = 3
}
/// Sizes.
enum Size {
  /// The least.
  SMALL @map("s")
  @@map("sizes")
  LARGE /// The most.
  @@schema("shop")
}
/// A pet.
model Pet {
  id      Int      @id(map: "pet_pk") @default(autoincrement())
  /// What it answers to.
  name    String   @default("Rex") @db.VarChar(20)
  size    Size     @default(SMALL) /// How big.
  weights Float[]  @default([1.5, -2])
  shape   Unsupported("circle")?
  ownerId String?  @map("owner_id")
  owner   Owner?   @relation("Has", fields: [ownerId], references: [id], onDelete: SetNull)

  @@unique([name, size(sort: Desc)], name: "both")
  @@index(fields: [ownerId], type: Hash)
  @@schema("public")
}

model Owner {
  id   String   @id @default(uuid(7))
  @@schema("public")
  seen DateTime @updatedAt
  pets Pet[]    @relation(name: "Has")
}
view Top {
  name String @unique
  @@schema("shop")
}
`,
  mysql: `datasource db {
  provider = "mysql"
}
model Seat {
  row   Int     @db.UnsignedInt
  label String  @default(value: "a\\n") @unique(length: 3, sort: Desc)
  /** What it costs. */
  price Decimal @default(1.50) @db.Decimal(6, 2)
  sold  Boolean @default(false) @ignore
  @@id([row, label(length: 2)])
  @@fulltext([label])
  @@map(name: "seats")
}
`,
  mongodb: `datasource db {
  provider = "mongodb"
}
/// Where.
type Place {
  /// Its street.
  street String @map("s")
}
model Shop {
  id    String @id @default(auto()) @map("_id") @db.ObjectId
  place Place?
  @@index([place.street])
}
`,
};

const INSERTED = [
  ...' \t\n\r\u00A0\u2003\u3000\u2028\u0085\uFEFF\u200B,:.?!-_0é字"\\{}[]()@#=*/',
  ...[
    '',
    '\r\n',
    '\n\n',
    '\n \n',
    '//',
    '///',
    '////',
    '/*',
    '*/',
    '/**',
    '/**/',
    '/***/',
    '()',
    '[]',
    '@@',
  ],
  ...[
    '// a\n',
    '/// b\n',
    '\n/// c\n',
    '\n// d\n',
    '/// e\n\n',
    '/* f */',
    '/** g */',
    '/* h\n i */',
    '/** j */\n',
  ],
  ...[
    '\\n',
    '\\"',
    '\\\\',
    '\\/',
    '\\u00e9',
    '\\ud83d\\ude00',
    '\\u0000',
    '😀',
    '𝒜',
    'name:',
    'x:',
    'model',
    'x Int',
  ],
];

/** Each edit puts something at the edge of a token or inside it, replaces the token, or joins or repeats lines. */
const edit = fc.record({
  place: fc.noBias(fc.nat(2 ** 20)),
  how: fc.constantFrom(
    'before',
    'before',
    'inside',
    'instead',
    'atEnd',
    'atEnd',
    'ownLine',
    'twice',
  ),
  text: fc.noBias(fc.constantFrom(...INSERTED)),
});

function applied(schema, { place, how, text }) {
  const isOnLine = ['atEnd', 'ownLine', 'twice'].includes(how);
  const parts = isOnLine ? schema.split(/(?=\n)/) : schema.match(/\w+|\s+|./gsu);
  const at = place % parts.length;
  const part = parts[at];
  const [first, ...rest] = part;
  const changed = {
    before: text + part,
    inside: first + text + rest.join(''),
    instead: text,
    atEnd: part + text,
    ownLine: `\n${text}${part}`,
    twice: part + part,
  };
  return parts.with(at, changed[how]).join('');
}

function isValid(files) {
  try {
    validate(files);
    return true;
  } catch {
    return false;
  }
}

test.for(Object.entries(SCHEMAS))('an edited schema for %s', ([, schema]) => {
  let valid = 0;
  const edited = fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce(applied, schema));
  fc.assert(
    fc.property(edited, (text) => {
      const files = [['schema.prisma', text]];
      if (!isValid(files)) return;
      valid++;
      expectAgreement(files);
    }),
    SETTINGS,
  );
  expect(valid).toBeGreaterThan(SETTINGS.numRuns / 10);
});
