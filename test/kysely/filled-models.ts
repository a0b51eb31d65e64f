// Models with each kind of value that only Prisma Client fills in.

/** Each default, and the form of its ids. */
export const IDS = {
  uuid4: ['uuid()', /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/],
  uuid7: ['uuid(7)', /^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/],
  cuid1: ['cuid()', /^c[\da-z]{24}$/],
  cuid2: ['cuid(2)', /^[a-z][\da-z]{23}$/],
  ulid: ['ulid()', /^[\dA-HJKMNP-TV-Z]{26}$/],
  nanoid: ['nanoid()', /^[\w-]{21}$/],
  short: ['nanoid(9)', /^[\w-]{9}$/],
};
export const TIMES = {
  postgresql: ['', '@db.Timestamptz(3)', '@db.Date', '@db.Time(3)', '@db.Timetz(3)'],
  mysql: ['', '@db.Timestamp(3)', '@db.DateTime(0)', '@db.Date', '@db.Time(3)'],
  sqlite: [''],
};

export const filledModels = (provider) => `model Made {
  n Int @id
  ${Object.entries(IDS)
    .map(([name, [maker]]) => `${name} String @default(${maker})`)
    .join('\n')}
  ${TIMES[provider].map((native, index) => `at${index} DateTime @updatedAt ${native}`).join('\n')}
}
model Pet {
  id        String    @id @default(uuid())
  name      String    @unique
  tag       String?   @default(cuid())
  changedAt DateTime  @updatedAt @map("changed_at")
  @@map("my_pets")
}
model Note {
  n  Int      @id @default(autoincrement())
  m  Int?
  at DateTime @updatedAt
}
model Plain {
  n Int @id
}`;
