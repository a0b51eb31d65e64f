// Writes the table below each `<!-- options: pack -->` in docs/ from that pack's Zod object: which options there are, what each
// takes, and its default. The page keeps the order, the meanings, and the wording of a default that is worked out at run time.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { BLOCK_OPTIONS } from '../dist/options/block-options.js';
import { SHIPPED_PACKS } from '../dist/packs/index.js';

const DOCS = new URL('../docs/', import.meta.url);
const TABLE = /(?<=<!-- options: (\w+) -->\n\n)(?:\|.*\n)+/g;
const HEAD = ['Option', 'Takes', 'Default', 'Meaning'];
const WORDS = {
  boolean: 'boolean',
  number: 'number',
  array: 'list',
  object: 'object',
  record: 'object',
};
const MOST_LISTED = 6;

export const SCHEMAS = { block: BLOCK_OPTIONS };
for (const [name, load] of Object.entries(SHIPPED_PACKS))
  SCHEMAS[name] = (await load()).default.options;

const quoted = (value) => `\`${JSON.stringify(value)}\``;
const distinct = (values) => [...new Set(values)].join(', ');
const cellsOf = (line) =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim());

function valuesOf({ def }) {
  if (def.type === 'pipe') return valuesOf(def.in.def.type === 'transform' ? def.out : def.in);
  if (def.innerType) return valuesOf(def.innerType);
  if (def.type === 'union') return def.options.flatMap(valuesOf);
  const listed = def.type === 'enum' ? Object.values(def.entries) : def.values;
  return listed?.length <= MOST_LISTED ? listed.map(quoted) : [WORDS[def.type] ?? 'text'];
}

/** `page` is all the text in which an option may be explained outside the table. */
function wantedRows(pack, rows, page) {
  const { shape } = SCHEMAS[pack];
  const namesIn = (cell) =>
    Array.from(cell.matchAll(/`([^`]+)`/g), ([, name]) => name.replace(`${pack}_`, ''));
  const row = (cells) => {
    const [written, meaning] = cells.slice(-2);
    const types = namesIn(cells[0]).map((name) => shape[name]);
    // A family, such as `fileN`, is not in the Zod object.
    if (/N\b|\*/.test(cells[0]))
      return [
        [cells[0], distinct([...(types[0] ? valuesOf(types[0]) : []), 'text']), written, meaning],
      ];
    if (types.includes(undefined)) return [];
    const defaults = types.map((type) => type.safeParse(undefined).data);
    const isStated = defaults.some(
      (value) => value !== undefined && !/^(?:\[]|\{}|"")$/.test(JSON.stringify(value)),
    );
    const stated = defaults.flatMap((value) => (value === undefined ? [] : quoted(value)));
    return [
      [
        cells[0],
        distinct(types.flatMap(valuesOf)),
        isStated ? (new Set(stated).size > 1 ? stated.join(', ') : stated[0]) : written || 'none',
        meaning,
      ],
    ];
  };
  const missing = Object.keys(shape).filter(
    (name) => !new RegExp(`\`(?:${pack}_)?${name}\\b`).test(page),
  );
  return [...rows, ...missing.map((name) => [`\`${name}\``, '', ''])].flatMap(row);
}

/** Each table of options in the manual: its pack, the rows that it has, and those that it should have. */
export function optionTables() {
  const read = (name) => readFileSync(new URL(name, DOCS), 'utf8');
  return readdirSync(DOCS)
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => {
      const text = read(name);
      const shared = Array.from(text.matchAll(/\(([\w-]+\.md)#options\)/g), ([, other]) =>
        read(other),
      );
      return Array.from(text.matchAll(TABLE), ([table, pack]) => {
        const rows = table.trim().split('\n').slice(2).map(cellsOf);
        return {
          name,
          pack,
          table,
          rows,
          wanted: wantedRows(pack, rows, [text, ...shared].join('\n')),
        };
      });
    });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { name, table, wanted } of optionTables()) {
    const lines = [HEAD, HEAD.map(() => '---'), ...wanted].map(
      (cells) => `| ${cells.join(' | ')} |\n`,
    );
    const page = new URL(name, DOCS);
    writeFileSync(
      page,
      readFileSync(page, 'utf8').replace(table, () => lines.join('')),
    );
  }
}
