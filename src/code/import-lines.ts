import { literal } from './quote.js';

export interface Import {
  readonly specifier: string;
  /** The exported name, or `*` for the whole module. */
  readonly name: string;
  readonly alias: string;
  isType: boolean;
}

const LINE_WIDTH = 100;

/** Import statements, sorted: packages first, then files. */
export function importLines(imports: readonly Import[]): string[] {
  const groups = new Map<string, Import[]>();
  for (const entry of imports) {
    if (!groups.get(entry.specifier)?.push(entry)) groups.set(entry.specifier, [entry]);
  }
  const lines: string[] = [];
  for (const specifier of [...groups.keys()].sort(packagesFirst)) {
    const from = `from ${literal(specifier).text};`;
    const named: Import[] = [];
    for (const entry of groups.get(specifier) ?? []) {
      if (entry.name === '*' || entry.name === 'default') lines.push(wholeImport(entry, from));
      else named.push(entry);
    }
    if (named.length > 1) named.sort((a, b) => compare(a.name, b.name));
    if (named.length > 0) lines.push(namedImport(named, from));
  }
  return lines;
}

function packagesFirst(a: string, b: string): number {
  return Number(a[0] === '.') - Number(b[0] === '.') || compare(a, b);
}

function wholeImport({ name, alias, isType }: Import, from: string): string {
  return `import ${isType ? 'type ' : ''}${name === '*' ? '* as ' : ''}${alias} ${from}`;
}

function namedImport(entries: readonly Import[], from: string): string {
  const allTypes = entries.every((entry) => entry.isType);
  const keyword = allTypes ? 'import type' : 'import';
  const names = entries.map(
    ({ name, alias, isType }) =>
      `${isType && !allTypes ? 'type ' : ''}${name}${alias === name ? '' : ` as ${alias}`}`,
  );
  const line = `${keyword} { ${names.join(', ')} } ${from}`;
  return line.length <= LINE_WIDTH
    ? line
    : `${keyword} {\n${names.map((name) => `  ${name},\n`).join('')}} ${from}`;
}

/** Alphabetical, and the same in every locale. */
function compare(a: string, b: string): number {
  const left = a.toLowerCase();
  const right = b.toLowerCase();
  if (left === right) return a < b ? -1 : Number(a > b);
  return left < right ? -1 : 1;
}
