/** Where each name that the templates print comes from, in the groups of an import block. */
const IMPORTS = [
  {
    dt: 'import datetime as',
    Decimal: 'from decimal import',
    'TYPE_CHECKING Any': 'from typing import',
  },
  {
    sa: 'import sqlalchemy as',
    'mysql postgresql': 'from sqlalchemy.dialects import',
    'Mapped mapped_column relationship': 'from sqlalchemy.orm import',
  },
  {
    _joins: 'from . import',
    'Base CitextList Money Native SqliteDecimal Utc labels utc_now uuid4 uuid7':
      'from ._base import',
  },
].map(Object.entries);

/** A class or an attribute with one of these names would hide something that its module needs. */
const RESERVED = new Set([
  ...IMPORTS.flat().flatMap(([names]) => names.split(' ')),
  ...'bool bytes float int list str enum metadata registry self mro'.split(' '),
]);

function freeName(it, wanted, isTaken) {
  let name = String(it.key(wanted));
  while (RESERVED.has(name) || isTaken(name)) name += '_';
  return name;
}

const named = (nodes, name) => nodes.find((node) => node.name === name);
const letters = (name) => name.replaceAll('_', '').toLowerCase();

export default {
  name: 'sqlalchemy',
  options: {
    /** `createdAt` becomes `created_at`. */
    snakeCase: true,
    /** On SQLite, write times as numbers, as Prisma 6 and `timestampFormat: 'unixepoch-ms'` do. */
    unixEpoch: false,
  },
  filters: {
    named,
    /** The fields that identify a row. Null for a model that gets no class. */
    identity({ isIgnored, primaryKey, indexes, fields }) {
      const isRequired = ({ name }) => named(fields, name).isRequired;
      const isKey = (index) =>
        index.kind === 'unique' && !index.where && index.fields.every(isRequired);
      const key = isIgnored ? null : (primaryKey ?? indexes.find(isKey));
      return key?.fields.map(({ name }) => name) ?? null;
    },
    /** The Python name of a model, an enum or one of an enum's `values`. */
    pythonName(name, values) {
      const isTaken = (other) => named(values ?? [...this.models, ...this.enums], other);
      return freeName(this, name, (other) => other !== name && isTaken(other));
    },
    /** Fields that would be the same in snake case keep their names. */
    attributeName({ fields }, name) {
      const twins = fields.filter(
        (field) => field.name !== name && letters(field.name) === letters(name),
      );
      const wanted = this.options.snakeCase && twins.length === 0 ? this.snakeCase(name) : name;
      return freeName(this, wanted, (other) => named(twins, other) || named(this.enums, other));
    },
    /** How a constraint names a column. A foreign key cannot name one that has a dot. */
    columnKey(model, name) {
      const { dbName } = named(model.fields, name);
      return dbName.includes('.') ? this.attributeName(model, name) : dbName;
    },
    joinName({ sides }) {
      return this.snakeCase(`${sides.A.model} ${sides.A.field}`);
    },
    /** `sa.text` would take `:word` for a parameter. */
    sql(text) {
      return `sa.${/(?<!:):(?!:)|\\:/.test(text) ? 'literal_column' : 'text'}(${this.literal(text)})`;
    },
    /** A call without its empty arguments, on one line if that fits after an indent. */
    call(start, args, indent = 4) {
      const given = args.filter(Boolean).map(String);
      const line = `${start}(${given.join(', ')})`;
      if (indent + line.length < 88 && !line.includes('\n')) return line;
      return `${start}(\n${given.join(',\n').replace(/^/gm, '    ')},\n)`;
    },
    /** The imports of the names that stand in this code, outside its strings and comments. */
    imports(code) {
      const used = new Set(String(code).match(/'(?:\\.|[^'\\])*'|#.*|\.?[\p{L}\w]+/gu));
      const lines = ([names, start]) => {
        const wanted = names.split(' ').filter((name) => used.has(name));
        return wanted.length > 0 ? `${start} ${wanted.join(', ')}` : [];
      };
      return IMPORTS.map((group) => group.flatMap(lines).join('\n'))
        .filter(Boolean)
        .join('\n\n');
    },
  },
};
