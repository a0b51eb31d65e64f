// A PostgreSQL schema as data, and seeded changes to it. Each change is one that Prisma Migrate alone could apply to a table with rows.

/** The types that a directive may give each scalar, with the spelling that lasts where Prisma has one. */
const TYPES = {
  Int: [
    ['smallint', '@db.SmallInt'],
    ['bigint'],
    ['numeric, { precision: 12, scale: 2 }'],
    ['text'],
  ],
  BigInt: [['integer'], ['numeric, { precision: 20 }']],
  String: [
    ['varchar, { length: 40 }', '@db.VarChar(40)'],
    ['varchar, { length: 80 }', '@db.VarChar(80)'],
    ['uuid', '@db.Uuid'],
  ],
  DateTime: [
    ['timestamp, { withTimezone: true, precision: 3 }', '@db.Timestamptz(3)'],
    ['timestamp, { precision: 6 }', '@db.Timestamp(6)'],
  ],
};
const DEFAULTS = {
  Int: ['7', '8'],
  BigInt: ['7', '8'],
  String: ['"00000000-0000-0000-0000-000000000007"', '"00000000-0000-0000-0000-000000000008"'],
  DateTime: ['now()'],
};
const IDENTITIES = [
  'generatedAlwaysAsIdentity()',
  'generatedByDefaultAsIdentity()',
  'generatedAlwaysAsIdentity({ startWith: 50, increment: 5 })',
  'generatedByDefaultAsIdentity({ cache: 3, maxValue: 30000 })',
];

export function seeded(seed) {
  let state = seed * 2654435761;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const field = (name, scalar, rest = {}) => ({
  name,
  scalar,
  isRequired: true,
  isFilled: true,
  ...rest,
});

export function firstSchema() {
  return {
    count: 0,
    keyType: null,
    links: ['ownerId'],
    identity: null,
    idType: null,
    ticket: null,
    fields: [
      field('qty', 'Int'),
      field('cents', 'Int'),
      field('code', 'String'),
      field('seen', 'DateTime'),
    ],
    checks: [],
    indexes: [],
  };
}

export const FIRST_ROWS = `
  INSERT INTO "Owner" VALUES ('00000000-0000-0000-0000-00000000000a');
  INSERT INTO "Item" ("ownerId", ticket, qty, cents, code, seen) VALUES
    ('00000000-0000-0000-0000-00000000000a', 1, 1, 100, '00000000-0000-0000-0000-000000000001', '2020-01-01 12:00'),
    ('00000000-0000-0000-0000-00000000000a', 2, 2, 200, '00000000-0000-0000-0000-000000000002', '2021-06-01 23:30');`;

const isNumber = ({ scalar }) => scalar.endsWith('Int');
const stored = ({ fields }) => fields.filter(({ reads }) => !reads);
const isRead = ({ fields }, { name }) => fields.some(({ reads }) => reads === name);

/** Changes to directives alone. Each changes the schema in place, or does nothing where it does not apply. */
export const DIRECTIVE_CHANGES = [
  function addCheck(schema, { pick, below }) {
    const { name: reads } = pick(schema.fields);
    const check = {
      reads,
      limit: 100 + schema.count++,
      name: pick([null, null, `rule${schema.count}`]),
      isOnModel: below(3) === 0,
    };
    schema.checks.splice(below(schema.checks.length + 1), 0, check);
  },
  function editCheck(schema, { pick }) {
    Object.assign(pick(schema.checks) ?? {}, { limit: 100 + schema.count++ });
  },
  function removeCheck({ checks }, { below }) {
    checks.splice(below(checks.length), 1);
  },
  function setType(schema, { pick }) {
    const own = pick(schema.fields);
    if (!own.isLasting) own.type = pick([null, ...TYPES[own.scalar]]);
  },
  function setKeyType(schema, { pick }) {
    schema.keyType = pick([null, 'uuid', 'varchar, { length: 36 }']);
  },
  function setIdentity(schema, { pick }) {
    schema.identity = pick([null, ...IDENTITIES]);
  },
  function setIdType(schema, { pick }) {
    schema.idType = pick([null, 'bigint, { mode: "number" }', 'smallint']);
  },
  function setTicket(schema, { pick }) {
    schema.ticket = pick([
      null,
      '@type(serial)',
      '@type(smallserial)',
      ...IDENTITIES.slice(0, 2).map((call) => `@.${call}`),
    ]);
  },
  function setExpression(schema, { pick, below }) {
    const own = pick(
      schema.fields.filter(isNumber).filter((each) => !each.default && !isRead(schema, each)),
    );
    const source = pick(
      stored(schema).filter(
        (each) => isNumber(each) && each !== own && each.isFilled && each.isDistinct !== false,
      ),
    );
    if (own && source) Object.assign(own, { reads: source.name, offset: below(9), isFilled: true });
  },
  function removeExpression({ fields }, { pick }) {
    Object.assign(pick(fields.filter(({ reads, isOld }) => reads && isOld)) ?? {}, { reads: null });
  },
  function setPredicate(schema, { pick }) {
    const reads = pick([null, ...schema.fields.map(({ name }) => name)]);
    Object.assign(pick(schema.indexes) ?? {}, { reads, limit: 100 + schema.count++ });
  },
];

/** Changes that Prisma Migrate sees. */
export const PRISMA_CHANGES = [
  function addField(schema, { pick, below }) {
    const scalar = pick(Object.keys(TYPES));
    const isRequired = below(2) === 0;
    const rest = {
      isRequired,
      isFilled: isRequired,
      isDistinct: false,
      default: isRequired ? pick(DEFAULTS[scalar]) : null,
    };
    schema.fields.push(
      field(`f${schema.count++}`, scalar, { ...rest, type: pick([null, ...TYPES[scalar]]) }),
    );
  },
  function addGeneratedField(schema, { pick, below }) {
    const source = pick(
      stored(schema).filter((each) => isNumber(each) && each.isFilled && each.isDistinct !== false),
    );
    if (!source) return;
    const name = `g${schema.count++}`;
    schema.fields.push(
      field(name, 'Int', {
        reads: source.name,
        offset: below(9),
        isRequired: below(2) === 0,
        hasDbGenerated: below(2) === 0,
      }),
    );
    if (below(2) === 0) schema.indexes.push({ on: name, isUnique: below(2) === 0 });
  },
  function removeField(schema, { pick, below }) {
    if (schema.fields.length < 4) return;
    const { name } = pick(schema.fields);
    const keepsReaders = below(2) === 0 && schema.fields.every(({ isOld }) => isOld);
    schema.fields = schema.fields.filter(
      (each) => each.name !== name && (keepsReaders || each.reads !== name),
    );
    const has = (other) => schema.fields.some((each) => each.name === other);
    schema.checks = schema.checks.filter(({ reads }) => has(reads));
    schema.indexes = schema.indexes.filter(({ on }) => has(on));
    for (const each of [...schema.fields, ...schema.indexes])
      if (!has(each.reads)) each.reads = null;
  },
  function widenOrNarrow(schema, { pick }) {
    const own = pick(
      schema.fields.filter((each) => isNumber(each) && each.type?.[0] !== 'text' && !each.wasText),
    );
    if (own)
      Object.assign(own, { scalar: own.scalar === 'Int' ? 'BigInt' : 'Int', isLasting: false });
  },
  function toggleRequired({ fields }, { pick }) {
    const own = pick(fields);
    own.isRequired = !own.isRequired && own.isFilled && own.isOld;
  },
  function setDefault(schema, { pick }) {
    const own = pick(stored(schema).filter(({ isOld }) => isOld));
    if (own) own.default = pick([null, ...DEFAULTS[own.scalar]]);
  },
  function toggleLasting({ fields }, { pick }) {
    const own = pick(fields);
    own.isLasting =
      !own.isLasting && TYPES[own.scalar].includes(own.type) && own.type.length > 1 && !own.wasText;
    own.hasDbGenerated = !own.hasDbGenerated;
  },
  function addIndex(schema, { pick, below }) {
    const { name: on, isDistinct = true } = pick(schema.fields);
    const reads = pick([null, pick(schema.fields).name]);
    if (!schema.indexes.some((index) => index.on === on))
      schema.indexes.push({ on, reads, limit: 100, isUnique: isDistinct && below(2) === 0 });
  },
  function removeIndex({ indexes }, { below }) {
    indexes.splice(below(indexes.length), 1);
  },
  function renameIndex(schema, { pick }) {
    Object.assign(pick(schema.indexes) ?? {}, { map: `index${schema.count++}` });
  },
  function addRelation(schema) {
    schema.links.push(`link${schema.count++}`);
  },
];

/** Called once a step is applied. */
export function settle({ fields }) {
  for (const own of fields) Object.assign(own, { isOld: true, wasText: own.type?.[0] === 'text' });
}

/** It holds for a column of any type. */
const condition = ({ reads, limit }) => `sql\`length(\${Item.${reads}}::text) < ${limit}\``;
/** The text of a timestamp depends on the session, which an index refuses. */
const predicate = ({ reads, limit }) =>
  `sql\`\${Item.${reads}} IS NOT NULL AND \${Item.id} < ${limit}\``;
const checkOf = (check) =>
  `/// @check(${check.name ? `"${check.name}", ` : ''}${condition(check)})`;
const typeOf = (type) => (type ? `/// @type(${type})` : '');

function fieldLines(own, { checks }) {
  const { name, scalar, isRequired, type, isLasting, reads, offset } = own;
  const fallback = reads ? (isRequired || own.hasDbGenerated) && 'dbgenerated()' : own.default;
  return [
    ...checks.filter((check) => check.reads === name && !check.isOnModel).map(checkOf),
    typeOf(type?.[0]),
    reads && `/// @.generatedAlwaysAs(sql\`\${Item.${reads}}::numeric + ${offset}\`)`,
    `${name} ${scalar}${isRequired ? '' : '?'} ${fallback ? `@default(${fallback})` : ''} ${isLasting ? type[1] : ''}`,
  ];
}

export function modelsOf(schema) {
  const { keyType, links, identity, idType, ticket, fields, checks, indexes } = schema;
  return [
    'model Owner {',
    typeOf(keyType),
    'id String @id',
    ...links.map((link) => `${link}Items Item[] @relation("${link}")`),
    '}',
    ...checks.filter(({ isOnModel }) => isOnModel).map(checkOf),
    'model Item {',
    typeOf(idType),
    identity && `/// @.${identity}`,
    'id Int @id @default(autoincrement())',
    ...links.flatMap((link) => [
      typeOf(keyType),
      `${link} String?`,
      `${link}Owner Owner? @relation("${link}", fields: [${link}], references: [id])`,
    ]),
    ticket && `/// ${ticket}`,
    'ticket Int',
    ...fields.flatMap((own) => fieldLines(own, schema)),
    ...indexes.flatMap((index) => [
      index.reads && `/// @.where(${predicate(index)})`,
      `@@${index.isUnique ? 'unique' : 'index'}([${index.on}]${index.map ? `, map: "${index.map}"` : ''})`,
    ]),
    '}',
  ]
    .filter(Boolean)
    .join('\n');
}
