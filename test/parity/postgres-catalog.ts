const USER_SCHEMA = `n.nspname !~ '^pg_' AND n.nspname <> 'information_schema'`;
const RELATION = `pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace AND ${USER_SCHEMA}
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')`;
const qualified = (n, name) =>
  `CASE ${n}.nspname WHEN 'public' THEN '' ELSE ${n}.nspname || '.' END || ${name}`;
const TABLE = qualified('n', 'c.relname');
const columnNames = (table, numbers) => `(SELECT string_agg(attname, ', ' ORDER BY position)
  FROM unnest(${numbers}) WITH ORDINALITY u(number, position) JOIN pg_attribute ON attrelid = ${table} AND attnum = number)`;
const ACTIONS = { a: 'NO ACTION', r: 'RESTRICT', c: 'CASCADE', n: 'SET NULL', d: 'SET DEFAULT' };
const RELATION_KINDS = { r: 'table', p: 'table', v: 'view', m: 'view' };

export async function readPostgres(db) {
  const rows = db.query;
  const objects = [];
  const add = (kind, id, facts = {}, name = null) => objects.push({ kind, id, facts, name });

  for (const r of await rows(
    `SELECT nspname FROM pg_namespace n WHERE ${USER_SCHEMA} AND nspname <> 'public'`,
  ))
    add('schema', r.nspname);

  for (const r of await rows(`
    SELECT ${qualified('n', 't.typname')} AS id,
      ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder) AS labels
    FROM pg_type t JOIN pg_namespace n ON n.oid = t.typnamespace WHERE t.typtype = 'e'`)) {
    add('enum', r.id, { values: JSON.stringify(r.labels) });
  }

  for (const r of await rows(
    `SELECT ${TABLE} AS id, relkind, relrowsecurity FROM ${RELATION} WHERE relkind IN ('r', 'p', 'v', 'm')`,
  )) {
    add(RELATION_KINDS[r.relkind], r.id, { rowSecurity: r.relrowsecurity || null });
  }

  for (const r of await rows(`
    SELECT ${TABLE} || '.' || a.attname AS id, format_type(a.atttypid, a.atttypmod) AS type,
      a.attnotnull, a.attidentity, a.attgenerated, pg_get_expr(d.adbin, d.adrelid) AS expression,
      d.adbin::text !~ 'SQLVALUEFUNCTION|COERCEVIAIO' AND NOT EXISTS (
        SELECT FROM regexp_matches(d.adbin::text, 'funcid (\\d+)', 'g') m
        JOIN pg_proc p ON p.oid = m[1]::oid WHERE p.provolatile <> 'i') AS constant,
      (SELECT collname FROM pg_collation WHERE oid = a.attcollation AND oid <> t.typcollation) AS collation,
      s.relname AS sequence, s.options, format('nextval(%L::regclass)', s.oid::regclass) AS nextval
    FROM ${RELATION} JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
    JOIN pg_type t ON t.oid = a.atttypid
    LEFT JOIN pg_attrdef d ON d.adrelid = c.oid AND d.adnum = a.attnum
    LEFT JOIN (
      SELECT s.oid, s.relname, refobjid, refobjsubid,
        format('start %s increment %s range %s..%s cache %s cycle %s', seqstart, seqincrement, seqmin, seqmax, seqcache, seqcycle) AS options
      FROM pg_sequence JOIN pg_class s ON s.oid = seqrelid
      JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = s.oid AND deptype IN ('a', 'i')
    ) s ON s.refobjid = c.oid AND s.refobjsubid = a.attnum
    WHERE c.relkind IN ('r', 'p') ORDER BY c.relname, a.attnum`)) {
    const serial = r.sequence && r.expression === r.nextval;
    const plainDefault = r.expression !== null && !serial && !r.attgenerated;
    const auto = serial
      ? 'serial'
      : { a: 'identity always', d: 'identity by default' }[r.attidentity];
    add(
      'column',
      r.id,
      {
        type: r.type,
        nullable: !r.attnotnull,
        default: plainDefault ? await defaultValue(db, r) : null,
        autoincrement: auto ? `${auto} (${r.options})` : null,
        generated: r.attgenerated ? r.expression : null,
        collation: r.collation,
      },
      r.sequence,
    );
  }

  for (const r of await rows(`
    SELECT ${TABLE} AS table, x.relname AS name, i.indisprimary, i.indisunique, i.indnullsnotdistinct, i.indnkeyatts,
      am.amname, array_to_string(x.reloptions, ', ') AS storage, pg_get_expr(i.indpred, i.indrelid) AS predicate,
      k.oid IS NOT NULL AS is_constraint, k.condeferrable,
      (SELECT json_agg(json_build_object(
          'column', coalesce((SELECT attname::text FROM pg_attribute WHERE attrelid = c.oid AND attnum = i.indkey[p]), pg_get_indexdef(x.oid, p + 1, true)),
          'option', i.indoption[p],
          'opclass', (SELECT opcname FROM pg_opclass WHERE oid = i.indclass[p] AND NOT opcdefault)) ORDER BY p)
        FROM generate_series(0, i.indnatts - 1) p) AS parts
    FROM ${RELATION} JOIN pg_index i ON i.indrelid = c.oid JOIN pg_class x ON x.oid = i.indexrelid JOIN pg_am am ON am.oid = x.relam
    LEFT JOIN pg_constraint k ON k.conindid = x.oid AND k.contype IN ('p', 'u', 'x') ORDER BY c.relname, x.relname`)) {
    const keys = r.parts.slice(0, r.indnkeyatts);
    const columns = keys.map((key) => key.column).join(', ');
    const details = {
      order: keys.some((key) => key.option)
        ? keys
            .map(
              (key) =>
                ['ASC', 'DESC NULLS LAST', 'ASC NULLS FIRST', 'DESC NULLS FIRST'][key.option],
            )
            .join(', ')
        : null,
      method: r.amname === 'btree' ? null : r.amname,
      opclass: keys.some((key) => key.opclass)
        ? keys.map((key) => key.opclass ?? 'default').join(', ')
        : null,
      predicate: r.predicate,
      include:
        r.parts
          .slice(r.indnkeyatts)
          .map((part) => part.column)
          .join(', ') || null,
      nullsNotDistinct: r.indnullsnotdistinct || null,
      deferrable: r.condeferrable || null,
      storage: r.storage,
    };
    if (r.indisprimary) add('primaryKey', r.table, { columns, ...details }, r.name);
    else if (r.indisunique)
      add(
        'unique',
        `${r.table}(${columns})`,
        { form: r.is_constraint ? 'constraint' : 'index', ...details },
        r.name,
      );
    else add('index', `${r.table}(${columns})`, details, r.name);
  }

  for (const r of await rows(`
    SELECT ${TABLE} AS table, k.conname, k.confdeltype, k.confupdtype, k.condeferrable,
      ${columnNames('k.conrelid', 'k.conkey')} AS columns,
      ${qualified('fn', 'f.relname')} || '(' || ${columnNames('k.confrelid', 'k.confkey')} || ')' AS target
    FROM ${RELATION} JOIN pg_constraint k ON k.conrelid = c.oid AND k.contype = 'f'
    JOIN pg_class f ON f.oid = k.confrelid JOIN pg_namespace fn ON fn.oid = f.relnamespace ORDER BY c.relname, k.conname`)) {
    add(
      'foreignKey',
      `${r.table}(${r.columns}) -> ${r.target}`,
      {
        onDelete: ACTIONS[r.confdeltype],
        onUpdate: ACTIONS[r.confupdtype],
        deferrable: r.condeferrable || null,
      },
      r.conname,
    );
  }

  // Prisma creates none of the following.
  for (const r of await rows(`SELECT ${TABLE} || ' ' || pg_get_constraintdef(k.oid) AS id, k.conname
    FROM ${RELATION} JOIN pg_constraint k ON k.conrelid = c.oid AND k.contype = 'c'`))
    add('check', r.id, {}, r.conname);
  for (const r of await rows(
    `SELECT ${TABLE} || ' ' || polname AS id FROM ${RELATION} JOIN pg_policy ON polrelid = c.oid`,
  ))
    add('policy', r.id);
  for (const r of await rows(`SELECT ${TABLE} AS id FROM ${RELATION} WHERE relkind = 'S' AND NOT EXISTS (
    SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype IN ('a', 'i'))`))
    add('sequence', r.id);

  return objects;
}

/** A constant default is compared by the value it stores, any other by its expression. */
async function defaultValue(db, { expression, type, constant }) {
  if (!constant) {
    return expression.replace(
      /'(?:[^']|'')*'|\bCURRENT_TIMESTAMP\b(?!\()|\btransaction_timestamp\(\)/g,
      (text) => (text[0] === "'" ? text : 'now()'),
    );
  }
  try {
    const value = `(${expression})::${type}`;
    const rows = await db.query(
      `SELECT quote_nullable(${/^numeric[^[]*$/.test(type) ? `trim_scale(${value})` : value}::text) AS value`,
    );
    return rows[0].value === 'NULL' ? null : rows[0].value;
  } catch {
    return expression; // The default does not fit the column's type.
  }
}
