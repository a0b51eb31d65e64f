// The tables, columns, keys and indexes of Prisma Migrate's statements, and the same of a DBML file, as sorted lines.

const NAME = '(?:["`][^"`]+["`]\\.?)+';
const FOREIGN_KEY = new RegExp(
  `(?:ALTER TABLE (${NAME}) ADD )?CONSTRAINT (${NAME}) FOREIGN KEY \\((.*?)\\) REFERENCES (${NAME}) ?\\((.*?)\\) ON DELETE (.*) ON UPDATE ([A-Z ]+)`,
);
const COLUMN = new RegExp(
  `^\\s+(${NAME}) (.+?)( NOT NULL| NULL)?( PRIMARY KEY)?( AUTO_?INCREMENT)?(?: DEFAULT (.*?))?,?$`,
);
const SERIALS = { SERIAL: 'INTEGER', BIGSERIAL: 'BIGINT', SMALLSERIAL: 'SMALLINT' };

const bare = (text) => text.replace(/["`]/g, '').replace(/^public\./, '');
const names = (list) => list.match(/(?<=["`])[^"`, (]+(?=["`])/g).join();

/** The statements for MySQL have a table on one line. */
const inLines = (ddl) =>
  ddl.replace(/^(CREATE TABLE `.*?` \()(.*)(\) DEFAULT CHARACTER SET)/gm, (_, start, body, end) =>
    [start, ...body.split(/, (?=`[^`]+` [A-Za-z]|PRIMARY KEY|[A-Z ]*INDEX )/)]
      .join('\n  ')
      .concat('\n', end),
  );

export function factsOfDdl(ddl) {
  const facts = [];
  let table = null;
  for (const line of inLines(ddl).split('\n')) {
    const created = new RegExp(`^CREATE TABLE (${NAME})`).exec(line);
    const key = FOREIGN_KEY.exec(line);
    const index = new RegExp(`(UNIQUE )?INDEX (${NAME})`).exec(line);
    const primary = /PRIMARY KEY \((.*)\)/.exec(line);
    const column = table && COLUMN.exec(line);
    if (created) table = bare(created[1]);
    else if (line.startsWith(')')) table = null;
    else if (key) {
      const [, child, name, from, parent, to, onDelete, onUpdate] = key;
      const ends = `${child ? bare(child) : table}(${names(from)}) > ${bare(parent)}(${names(to)})`;
      facts.push(`foreign key ${ends} ${bare(name)} ${`${onDelete}, ${onUpdate}`.toLowerCase()}`);
    } else if (primary) facts.push(`primary key ${table}(${names(primary[1])})`);
    else if (index)
      facts.push(
        `index ${bare(index[2])}${index[1] && !line.includes(' WHERE ') ? ' unique' : ''}`,
      );
    else if (column) {
      const [, name, type, nullness, isKey, increments, fallback] = column;
      if (isKey) facts.push(`primary key ${table}(${bare(name)})`);
      const counts = Boolean(increments) || type in SERIALS;
      facts.push(
        columnFact(
          table,
          bare(name),
          SERIALS[type] ?? bare(type),
          nullness === ' NOT NULL',
          counts,
          fallback,
        ),
      );
    }
  }
  return facts.sort();
}

function columnFact(table, name, type, isRequired, counts, fallback) {
  const flags = [
    isRequired && 'not null',
    counts && 'increment',
    fallback && `default ${fallback}`,
  ];
  // MySQL has two names for one type, and any case will do.
  const spelt = type
    .replaceAll(', ', ',')
    .replace(/^INT\b/i, 'INTEGER')
    .toUpperCase();
  return `column ${table}.${name} ${[spelt, ...flags].filter(Boolean).join(' ')}`;
}

const qualified = (schema, name) => (schema && schema !== 'public' ? `${schema}.${name}` : name);

export function factsOfDbml({ tables, refs, enums }, provider) {
  const typeOf = ({ schemaName, type_name: name }) => {
    const item = provider === 'mysql' && enums.find((entry) => entry.name === name);
    return item
      ? `ENUM(${item.values.map((value) => `'${value.name}'`)})`
      : bare(name.includes('.') ? name : qualified(schemaName, name));
  };
  const sqlOf = ({ type, value }) =>
    type === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value);
  const ofTable = ({ schema, name, fields, indexes }) => {
    const table = qualified(schema, name);
    return [
      ...fields.map((field) =>
        columnFact(
          table,
          field.name,
          typeOf(field.type),
          field.not_null,
          field.increment,
          field.dbdefault && sqlOf(field.dbdefault),
        ),
      ),
      ...fields.filter(({ pk }) => pk).map((field) => `primary key ${table}(${field.name})`),
      ...indexes.map(({ pk, columns, name, unique }) =>
        pk
          ? `primary key ${table}(${columns.map(({ value }) => value)})`
          : `index ${name}${unique ? ' unique' : ''}`,
      ),
    ];
  };
  const ofRef = ({ name, endpoints, onDelete, onUpdate }) => {
    // Of two ends that are both "1", the second has the foreign key.
    const ends = (endpoints[0].relation === '*' ? endpoints : endpoints.toReversed()).map(
      ({ schemaName, tableName, fieldNames }) =>
        `${qualified(schemaName, tableName)}(${fieldNames})`,
    );
    return `foreign key ${ends.join(' > ')} ${name} ${onDelete}, ${onUpdate}`;
  };
  return [...tables.flatMap(ofTable), ...refs.map(ofRef)].sort();
}
