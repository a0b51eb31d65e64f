import { MYSQL_COLLATION } from '../support/databases.js';

export async function readMysql(db) {
  const rows = db.query;
  const objects = [];
  const add = (kind, id, facts = {}, name = null) => objects.push({ kind, id, facts, name });

  for (const r of await rows(
    'SELECT table_name AS id, table_type AS type FROM information_schema.tables WHERE table_schema = database() ORDER BY 1',
  )) {
    add(r.type === 'VIEW' ? 'view' : 'table', r.id);
  }

  // MariaDB's JSON is LONGTEXT with the collation utf8mb4_bin, so the collation is what tells them apart.
  for (const r of await rows(`SELECT concat(table_name, '.', column_name) AS id, column_type AS type, is_nullable AS nullable,
      column_default AS value, extra AS extra, collation_name AS charset, generation_expression AS expression
    FROM information_schema.columns WHERE table_schema = database() ORDER BY table_name, ordinal_position`)) {
    add('column', r.id, {
      type: r.type,
      nullable: r.nullable === 'YES',
      default: r.value === 'NULL' ? null : r.value,
      autoincrement: r.extra.includes('auto_increment') || null,
      extra: r.extra.replace(/auto_increment|DEFAULT_GENERATED/g, '').trim() || null,
      generated: r.expression || null,
      collation: r.charset === MYSQL_COLLATION ? null : r.charset,
    });
  }

  for (const r of await rows(`SELECT table_name AS owner, index_name AS name, max(non_unique) AS plain, max(index_type) AS method,
      group_concat(coalesce(column_name, 'expression') ORDER BY seq_in_index SEPARATOR ', ') AS parts,
      group_concat(IF(collation = 'D', 'DESC', 'ASC') ORDER BY seq_in_index SEPARATOR ', ') AS directions,
      group_concat(coalesce(sub_part, 'whole') ORDER BY seq_in_index SEPARATOR ', ') AS lengths
    FROM information_schema.statistics WHERE table_schema = database() GROUP BY BINARY table_name, table_name, index_name`)) {
    const details = {
      order: r.directions.includes('DESC') ? r.directions : null,
      prefixLength: /\d/.test(r.lengths) ? r.lengths : null,
      method: r.method === 'BTREE' ? null : r.method,
    };
    if (r.name === 'PRIMARY') add('primaryKey', r.owner, { columns: r.parts, ...details });
    else add(Number(r.plain) ? 'index' : 'unique', `${r.owner}(${r.parts})`, details, r.name);
  }

  const rules =
    await rows(`SELECT constraint_name AS name, delete_rule AS onDelete, update_rule AS onUpdate
    FROM information_schema.referential_constraints WHERE constraint_schema = database()`);
  for (const r of await rows(`SELECT constraint_name AS name, concat(
      table_name, '(', group_concat(column_name ORDER BY ordinal_position SEPARATOR ', '), ') -> ',
      referenced_table_name, '(', group_concat(referenced_column_name ORDER BY ordinal_position SEPARATOR ', '), ')') AS id
    FROM information_schema.key_column_usage WHERE table_schema = database() AND referenced_table_name IS NOT NULL
    GROUP BY constraint_name, table_name, referenced_table_name`)) {
    const { onDelete, onUpdate } = rules.find((rule) => rule.name === r.name);
    add('foreignKey', r.id, { onDelete, onUpdate }, r.name);
  }

  // Prisma creates no check, but MariaDB gives each JSON column one.
  for (const r of await rows(`SELECT constraint_name AS name, check_clause AS clause
    FROM information_schema.check_constraints WHERE constraint_schema = database()`)) {
    if (!r.clause.startsWith('json_valid(')) add('check', r.clause, {}, r.name);
  }
  return objects;
}
