// Makes up schemas with odd, long and clashing names, every default, and every shape of relation.
// It leaves out only what Prisma Migrate or drizzle-kit cannot write:
// a quote in an enum's label, a Json default on SQLite, and `;`, `,` or `--` in the name of a column.

const LONG = 'aVeryLongNameThatGoesOnAndOnUntilItIsCutShort';
const MODELS =
  `Pet PetTable PetTableRelations pet Pet_ A B Date Object Record sql relations t r one index timestamp JSON Array Uint8Array
  SizeEnum PetToToy Toy Zulu zeta Größe 模型 ${LONG} ${LONG}Again`.split(/\s+/);
const ENUMS =
  'Size PetEnum textKind dateRange time_unit Text2 serial_Kind json2 Number order'.split(' ');
const FIELDS =
  `name constructor class default toString getSQL t sql user_id userId UserId A B one many order größe 名前 ${LONG} ${LONG}2`.split(
    /\s+/,
  );
const MAPPED = [
  'order',
  'user',
  'Mixed Case',
  "it's",
  'dotted.name',
  'a-b',
  'ünï',
  '表',
  '${x}',
  '*/',
  '<%= x %>',
  '{{x}}',
  'é'.repeat(28),
  `${LONG}_mapped`,
];
const LABELS = [
  'plain',
  'two words',
  '',
  'a,b',
  '{x}',
  'say "hi"',
  'back\\slash',
  'NULL',
  'é漢',
  '${x}',
  '*/',
];
const TEXTS = [
  '',
  'text',
  "it's",
  'say "hi"',
  'back\\slash',
  'line\nbreak',
  '${x}`',
  'é漢😀',
  'NULL',
  'a,b;c',
  '--',
  '{}',
  ' 5 ',
  'now()',
  '$1 ?',
];
const JSONS = [
  '{}',
  '[]',
  '{"a": [1, null]}',
  '"text"',
  '{"it\'s":"\\\\"}',
  'null',
  'true',
  '5',
  '12345678901234567890',
  '{"__proto__":1}',
];
const ACTIONS = ['Cascade', 'Restrict', 'NoAction', 'SetNull', 'SetDefault'];

const quoted = (texts) => texts.map((text) => JSON.stringify(text));
const IDS = ['uuid()', 'uuid(7)', 'cuid()', 'cuid(2)', 'ulid()', 'nanoid()', 'nanoid(8)'];
const DATES = quoted([
  '2020-01-02T03:04:05Z',
  '1999-12-31T23:59:59.5+02:00',
  '2020-01-02T03:04:05.678901-07:30',
]);

/** A type with its PostgreSQL native types, its literal defaults, and its other defaults. */
const TYPES = [
  {
    name: 'String',
    natives: ['Text', 'VarChar(40)', 'Char(40)', 'VarChar'],
    literals: quoted(TEXTS),
    functions: [...IDS, 'dbgenerated()', `dbgenerated("(lower('X'))")`],
  },
  {
    name: 'Int',
    natives: ['SmallInt', 'Integer', 'Oid'],
    literals: ['0', '7'],
    functions: ['dbgenerated("(1 + 1)")'],
  },
  { name: 'BigInt', natives: ['BigInt'], literals: ['0', '-9007199254740993'] },
  {
    name: 'Float',
    natives: ['Real', 'DoublePrecision'],
    literals: ['0', '-1.50', '0.000000012', '123456789012345678901234'],
  },
  {
    name: 'Decimal',
    natives: ['Decimal(30, 4)', 'Decimal', 'Money'],
    literals: ['0', '1.10', '-1234567890123456.0123', '"2.50"'],
  },
  { name: 'Boolean', natives: ['Boolean'], literals: ['true', 'false'] },
  {
    name: 'DateTime',
    natives: ['Timestamp(0)', 'Timestamptz(6)', 'Timestamptz', 'Date', 'Time(3)', 'Timetz'],
    literals: DATES,
    functions: ['now()'],
  },
  { name: 'Json', natives: ['Json', 'JsonB'], literals: quoted(JSONS), isUnordered: true },
  { name: 'Bytes', natives: ['ByteA'], literals: quoted(['', 'aGk=', 'AFwn/w==']) },
];

/** `random()` gives a number from 0 up to 1. Prisma may still reject the result, mostly for a repeated constraint name. */
export function randomSchema(provider, random) {
  const isPostgres = provider === 'postgresql';
  const chance = (odds) => random() < odds;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const several = (items, least, most) => {
    const rest = [...items];
    return Array.from(
      { length: Math.min(rest.length, least + Math.floor(random() * (most - least + 1))) },
      () => rest.splice(Math.floor(random() * rest.length), 1)[0],
    );
  };
  let count = 0;
  const mapped = (odds, attribute) =>
    chance(odds) ? ` ${attribute}(${JSON.stringify(`${pick(MAPPED)}${++count}`)})` : '';
  const mapArgument = () =>
    chance(0.3) ? `, map: ${JSON.stringify(`${pick(MAPPED)}${++count}`)}` : '';
  const schemas = isPostgres && chance(0.3) ? ['public', 'Other Side', 'timeline'] : null;
  const placed = () => (schemas ? `@@schema("${pick(schemas)}")` : '');
  // SQLite does not tell names apart by their letter case.
  const distinct = (names) =>
    isPostgres ? names : [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];

  const enums = several(ENUMS, 0, 2).map((name) => {
    const values = several(LABELS, 1, 3).map(
      (label, index) => `V${index} @map(${JSON.stringify(label)})`,
    );
    return {
      name,
      natives: [],
      literals: values.map((_, index) => `V${index}`),
      text: [`enum ${name} {`, ...values, mapped(0.3, '@@map'), placed(), '}'].join('\n'),
    };
  });

  const column = (name) => {
    const type = pick([...TYPES, ...enums]);
    const isList = isPostgres && chance(0.2);
    const native =
      isPostgres && type.natives.length > 0 && chance(0.5) ? ` @db.${pick(type.natives)}` : '';
    const literals = type.name === 'Json' && !isPostgres ? [] : type.literals;
    const value = isList
      ? `[${several(literals, 0, 2).join(', ')}]`
      : pick([...literals, ...(type.functions ?? [])]);
    const fallback = value && chance(0.6) ? ` @default(${value})` : '';
    const updated = type.name === 'DateTime' && !isList && chance(0.3) ? ' @updatedAt' : '';
    const arity = isList ? '[]' : chance(0.3) ? '?' : '';
    const comment = chance(0.2) ? `/// ${pick(TEXTS).replace('\n', ' ')} */ <% {{\n` : '';
    return {
      name,
      isOrdered: !type.isUnordered,
      text: `${comment}${name} ${type.name}${arity}${fallback}${updated}${mapped(0.3, '@map')}${native}`,
    };
  };

  const models = distinct(several(MODELS, 1, 5)).map((name) => {
    const key = (chance(0.3) ? ['k1', 'k2'] : ['id']).map((field) => ({
      name: field,
      type: pick(['Int', 'String', 'BigInt']),
    }));
    const keyName = isPostgres ? mapArgument() : '';
    const isOnField = key.length === 1 && chance(0.8);
    const counted = (type) =>
      isOnField && chance(0.6)
        ? ` @default(${type === 'String' ? pick(IDS) : pick(['autoincrement()', '1'])})`
        : '';
    const columns = distinct(several(FIELDS, 0, 6)).map(column);
    const lines = [
      ...key.map(
        ({ name, type }) =>
          `${name} ${type}${isOnField ? ` @id(${keyName.slice(2)})` : ''}${counted(type)}${mapped(0.2, '@map')}`,
      ),
      ...columns.map(({ text }) => text),
      isOnField ? '' : `@@id([${key.map((part) => part.name)}]${keyName})`,
      mapped(0.4, '@@map'),
      placed(),
    ];
    for (const kind of several(['index', 'unique', 'index'], 0, 3)) {
      const parts = several([...key, ...columns.filter(({ isOrdered }) => isOrdered)], 1, 3).map(
        ({ name }) => (chance(0.3) ? `${name}(sort: Desc)` : name),
      );
      lines.push(
        `@@${kind}([${parts}]${mapArgument()}${chance(0.15) ? `, where: { ${key[0].name}: { not: null } }` : ''})`,
      );
    }
    return { name, key, lines };
  });

  // Two join tables cannot have one name.
  const joinLabels = new Set();
  for (let left = Math.floor(random() * 6); left > 0; left--) {
    const [from, to, id] = [pick(models), pick(models), ++count];
    const label =
      chance(0.5) && from !== to
        ? ''
        : JSON.stringify(
            pick(['Shared', `${LONG}${LONG.slice(0, 8)}${id}`, `has space ${id}`, `Link${id}`]),
          );
    const canJoin = from.key.length === 1 && to.key.length === 1 && !joinLabels.has(label);
    if (canJoin && chance(0.35)) {
      if (label) joinLabels.add(label);
      const [near, far] = several([`list${id}`, `Back${id}`], 2, 2);
      from.lines.push(`${near} ${to.name}[] @relation(${label})`);
      to.lines.push(`${far} ${from.name}[] @relation(${label})`);
      continue;
    }
    const keys = to.key.map(({ type }, index) => ({
      name: `${pick(['ref', LONG])}${id}_${index}`,
      type,
      arity: chance(0.5) ? '?' : '',
    }));
    const action = (name) =>
      chance(0.4)
        ? `, ${name}: ${pick(ACTIONS.filter((choice) => choice !== 'SetNull' || keys.every(({ arity }) => arity)))}`
        : '';
    const names = keys.map(({ name }) => name);
    const isOneToOne = chance(0.35);
    from.lines.push(
      ...keys.map(({ name, type, arity }) => `${name} ${type}${arity}${mapped(0.2, '@map')}`),
      `to${id} ${to.name}${keys.some(({ arity }) => arity) || chance(0.1) ? '?' : ''} @relation(${label && `${label}, `}fields: [${names}], references: [${to.key.map(({ name }) => name)}]${action('onDelete')}${action('onUpdate')}${isPostgres ? mapArgument() : ''})`,
      isOneToOne ? `@@unique([${names}])` : '',
    );
    to.lines.push(`from${id} ${from.name}${isOneToOne ? '?' : '[]'} @relation(${label})`);
  }

  const settings = [
    schemas ? `schemas = ${JSON.stringify(schemas)}` : '',
    chance(0.1) ? 'relationMode = "prisma"' : '',
  ];
  const postfixes = chance(0.4) ? 'modelPostfix = ""\nenumPostfix = ""' : '';
  return [
    `datasource db {\nprovider = "${provider}"\n${settings.join('\n')}\n}`,
    `generator emit {\nprovider = "prisma-emit"\npreviewFeatures = ["partialIndexes"]\n${postfixes}\n}`,
    ...enums.map(({ text }) => text),
    ...models.map(({ name, lines }) => `model ${name} {\n${lines.filter(Boolean).join('\n')}\n}`),
  ].join('\n\n');
}
