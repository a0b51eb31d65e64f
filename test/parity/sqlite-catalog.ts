const TOKEN = /'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|--.*|\w+|\S/g;
const LITERAL = /^(?:[+-]?[\d.]+(?:e[+-]?\d+)?|x?'(?:[^']|'')*'|true|false|null)$/i;
const tokenize = (sql) => (sql.match(TOKEN) ?? []).filter((token) => !token.startsWith('--'));

export function readSqlite({ client: db }) {
  const rows = (sql, ...parameters) => db.prepare(sql).all(...parameters);
  const objects = [];
  const add = (kind, id, facts = {}, name = null) => objects.push({ kind, id, facts, name });

  /** A literal default is compared by the value it stores, any other by its expression. */
  const defaultValue = ({ dflt_value: text, type }) => {
    if (text === null) return null;
    if (!LITERAL.test(text)) return expression(tokenize(text));
    db.exec(
      `CREATE TEMP TABLE probe (value ${type} DEFAULT ${text}); INSERT INTO temp.probe DEFAULT VALUES`,
    );
    const [{ value }] = rows('SELECT quote(value) AS value FROM temp.probe');
    db.exec('DROP TABLE temp.probe');
    return value === 'NULL' ? null : value;
  };

  for (const { name: table, type, sql } of rows(
    `SELECT name, type, sql FROM sqlite_schema WHERE type IN ('table', 'view') AND name NOT GLOB 'sqlite_*' ORDER BY name`,
  )) {
    // Pragmas do not report CHECK and AUTOINCREMENT, so these come from the stored statement.
    const keywords = tokenize(sql).map((token) => token.toUpperCase());
    add(type, table, { checks: keywords.filter((token) => token === 'CHECK').length || null });
    if (type === 'view') continue;

    const columns = rows('SELECT * FROM pragma_table_xinfo(?)', table);
    for (const column of columns) {
      add('column', `${table}.${column.name}`, {
        type: column.type.toUpperCase(),
        nullable: !column.notnull,
        default: defaultValue(column),
        autoincrement: (column.pk > 0 && keywords.includes('AUTOINCREMENT')) || null,
        generated: column.hidden > 1 || null,
      });
    }

    const key = columns.filter((column) => column.pk).sort((a, b) => a.pk - b.pk);
    if (key.length > 0)
      add('primaryKey', table, { columns: key.map((column) => column.name).join(', ') });

    for (const index of rows(
      `SELECT l.*, s.sql FROM pragma_index_list(?) l LEFT JOIN sqlite_schema s USING (name) WHERE origin <> 'pk' ORDER BY name`,
      table,
    )) {
      const parts = rows('SELECT * FROM pragma_index_xinfo(?) WHERE key', index.name);
      const tokens = tokenize(index.sql ?? '');
      add(
        index.unique ? 'unique' : 'index',
        `${table}(${parts.map((part) => part.name ?? 'expression').join(', ')})`,
        {
          form: index.unique ? (index.origin === 'c' ? 'index' : 'constraint') : null,
          order: parts.some((part) => part.desc)
            ? parts.map((part) => (part.desc ? 'DESC' : 'ASC')).join(', ')
            : null,
          collation: parts.some((part) => part.coll !== 'BINARY')
            ? parts.map((part) => part.coll).join(', ')
            : null,
          predicate: index.partial
            ? expression(
                tokens.slice(tokens.findIndex((token) => /^where$/i.test(token)) + 1),
                table,
              )
            : null,
        },
        index.name,
      );
    }

    for (const r of rows(
      `SELECT "table", on_delete, on_update,
        group_concat("from", ', ' ORDER BY seq) AS source, group_concat("to", ', ' ORDER BY seq) AS target
      FROM pragma_foreign_key_list(?) GROUP BY id`,
      table,
    )) {
      add('foreignKey', `${table}(${r.source}) -> ${r.table}(${r.target})`, {
        onDelete: r.on_delete,
        onUpdate: r.on_update,
      });
    }
  }
  return objects;
}

/** An expression without its letter case, identifier quotes, spacing and `table.` prefixes. */
function expression(tokens, table = '') {
  const words = tokens.map((token) =>
    token[0] === "'" ? token : token.replace(/^["`](.*)["`]$/s, '$1').toLowerCase(),
  );
  const isPrefix = (i) => words[i] === table.toLowerCase() && words[i + 1] === '.';
  return words.filter((_, i) => !isPrefix(i) && !isPrefix(i - 1)).join(' ');
}
