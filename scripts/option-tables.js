// Writes the table below each `<!-- options: pack -->` in docs/ from that pack's Zod object. The meanings are kept from the page,
// and so is the wording of a default that is worked out at run time.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { BLOCK_OPTIONS } from '../dist/options/block-options.js';
import { SHIPPED_PACKS } from '../dist/packs/index.js';

const DOCS = new URL('../docs/', import.meta.url);
const TABLE = /(?<=<!-- options: (\w+) -->\n\n)(?:\|.*\n)+/g;
const WORDS = {
  string: 'text',
  boolean: 'boolean',
  number: 'number',
  object: 'object',
  record: 'object',
};

export const SCHEMAS = { block: BLOCK_OPTIONS };
for (const [name, load] of Object.entries(SHIPPED_PACKS))
  SCHEMAS[name] = (await load()).default.options;

const quoted = (value) => `\`${JSON.stringify(value)}\``;

function valuesOf({ def }) {
  if (def.innerType ?? def.in)
    return valuesOf(def.innerType ?? (def.in.def.type === 'transform' ? def.out : def.in));
  if (def.type === 'union') return [...new Set(def.options.flatMap(valuesOf))];
  if (def.type === 'array') return ['list'];
  const listed = def.type === 'enum' ? Object.values(def.entries) : def.values;
  return listed
    ? listed.length > 6
      ? ['text']
      : listed.map(quoted)
    : [WORDS[def.type] ?? 'see right'];
}

function cellsOf(line) {
  return line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim());
}

/** The rows of a table as it should be, as lists of cells. */
function rowsOf(pack, table) {
  const prefix = pack === 'block' ? '' : `${pack}_`;
  const old = new Map(
    table
      .trim()
      .split('\n')
      .map(cellsOf)
      .map((cells) => [cells[0].replaceAll('`', '').replace(prefix, ''), cells]),
  );
  return Object.entries(SCHEMAS[pack].shape).map(([name, type]) => {
    const [oldDefault = 'none', meaning = ''] = old.get(name)?.slice(-2) ?? [];
    const { data } = type.safeParse(undefined);
    const isBlank = data === undefined || /^(?:""|\[]|\{})$/.test(JSON.stringify(data));
    return [
      `\`${prefix}${name}\``,
      valuesOf(type).join(', '),
      isBlank ? oldDefault : quoted(data),
      meaning,
    ];
  });
}

/** Each table of options in the manual: its pack, the rows that it has, and those that it should have. */
export function optionTables() {
  return readdirSync(DOCS)
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => {
      const page = new URL(name, DOCS);
      return Array.from(readFileSync(page, 'utf8').matchAll(TABLE), ([table, pack]) => ({
        page,
        pack,
        table,
        rows: table.trim().split('\n').slice(2).map(cellsOf),
        wanted: rowsOf(pack, table),
      }));
    });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { page, table, wanted } of optionTables()) {
    const head = ['Option', 'Takes', 'Default', 'Meaning'];
    const lines = [head, head.map(() => '---'), ...wanted].map(
      (cells) => `| ${cells.join(' | ')} |\n`,
    );
    writeFileSync(
      page,
      readFileSync(page, 'utf8').replace(table, () => lines.join('')),
    );
  }
}
