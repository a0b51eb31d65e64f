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
  const specifiers = [...groups.keys()];
  specifiers.sort((a, b) => Number(a.startsWith('.')) - Number(b.startsWith('.')) || compare(a, b));
  return specifiers.flatMap((specifier) => {
    const entries = groups.get(specifier) ?? [];
    const isWhole = ({ name }: Import): boolean => name === '*' || name === 'default';
    const whole = entries.filter(isWhole);
    const named = entries
      .filter((entry) => !isWhole(entry))
      .sort((a, b) => compare(a.name, b.name));
    const from = `from ${literal(specifier)};`;
    return [
      ...whole.map(
        ({ name, alias, isType }) =>
          `import ${isType ? 'type ' : ''}${name === '*' ? '* as ' : ''}${alias} ${from}`,
      ),
      ...(named.length > 0 ? [namedImport(named, from)] : []),
    ];
  });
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
