/** Reads what a TypeScript or JavaScript module exports. */
import { declaredNames, type Statement, statementsOf } from './module.js';

/** A class or an enum is both a value and a type. A name that is only re-exported is `unknown`. */
export type Meaning = 'value' | 'type' | 'unknown';

export interface ModuleExports {
  readonly names: ReadonlyMap<string, readonly Meaning[]>;
  /** The modules of its `export *`. */
  readonly stars: readonly string[];
}

const MEANINGS: Readonly<Record<string, readonly Meaning[]>> = {
  VariableDeclaration: ['value'],
  FunctionDeclaration: ['value'],
  TSDeclareFunction: ['value'],
  TSInterfaceDeclaration: ['type'],
  TSTypeAliasDeclaration: ['type'],
  ClassDeclaration: ['value', 'type'],
  TSEnumDeclaration: ['value', 'type'],
};

/** Returns null if the text does not parse, or is CommonJS, whose exports are known only at run time. */
export function readExports(text: string, path: string): ModuleExports | null {
  const statements = statementsOf(text, path);
  if (!statements) return null;
  const names = new Map<string, Meaning[]>();
  for (const [name, meanings] of statements.flatMap(exportsOf))
    names.set(name, [...(names.get(name) ?? []), ...meanings]);
  const stars = statements.flatMap((item) =>
    item.type === 'ExportAllDeclaration' ? item.source.value : [],
  );
  const isCommonJs =
    names.size + stars.length === 0 && /\.c?js$/.test(path) && /\bexports\b/.test(text);
  return isCommonJs ? null : { names, stars };
}

function exportsOf(statement: Statement): [string, readonly Meaning[]][] {
  if (statement.type === 'ExportDefaultDeclaration') return [['default', ['unknown']]];
  if (statement.type !== 'ExportNamedDeclaration') return [];
  const { declaration, specifiers } = statement;
  const names = declaration
    ? declaredNames(declaration)
    : specifiers.map(({ exported }) => ('name' in exported ? exported.name : exported.value));
  return names.map((name) => [name, MEANINGS[declaration?.type ?? ''] ?? ['unknown']]);
}
