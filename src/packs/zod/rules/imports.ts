import {
  type Call,
  type Code,
  code,
  error,
  join,
  literal,
  type Report,
  type Span,
  staticValues,
} from '../../../pack-api/index.js';
import { userSymbol } from '../symbols.js';
import type { Subject } from './subject.js';

/** One name of an import line. `local` is null for a module that is imported only to run it. */
export interface UserImport {
  readonly local: string | null;
  /** The exported name, `default`, or `*`. */
  readonly exported: string;
  readonly from: string;
  readonly isType: boolean;
  readonly at: Span;
}

const STATEMENT =
  /\bimport\s*(?:(type\s+(?!from\s*['"`]))?([^'"`]+?)\s*from\s*)?(['"`])([^'"`\n]+)\3/g;
/** The characters that are allowed around the statements. */
const PUNCTUATION = /^[\s[\],;'"`]*$/;
const CLAUSE = /^(?:([\w$]+)\s*(?:,\s*|$))?(?:\*\s*as\s+([\w$]+)|\{([^{}]*)\})?$/;
const SPECIFIER = /^(type\s+)?([\w$]+)(?:\s+as\s+([\w$]+))?$/;

/**
 * The statements of `@zod.import([…])`, taken apart so that those of several fields can share a file.
 * They need not be valid strings: zod-prisma-types's manual leaves the quotes inside them unescaped.
 */
export function readImports({ args, at }: Call, subject: Subject): UserImport[] {
  const text = (args && staticValues(args)?.flat().join('\n')) ?? args?.text ?? '';
  const found = Array.from(text.matchAll(STATEMENT), (statement) => parseImport(statement, at));
  if (!args || found.includes(null) || !PUNCTUATION.test(text.replace(STATEMENT, ''))) {
    const message = `\`@zod.import\` on ${subject.label} takes a list of import statements, each in quotes.`;
    const fix = `For example: @zod.import(["import { isChip } from '../chip'"])`;
    subject.fail('zod-import', at, message, fix);
  }
  return found
    .flatMap((names) => names ?? [])
    .filter(({ local, from }) => local !== 'z' || from !== 'zod');
}

function parseImport(
  [, typeOnly, clause, , from = '']: RegExpMatchArray,
  at: Span,
): UserImport[] | null {
  const shared = { from, at, isType: typeOnly !== undefined };
  if (clause === undefined) return [{ ...shared, local: null, exported: '*' }];
  const [whole, byDefault, namespace, named = ''] = CLAUSE.exec(clause.trim()) ?? [];
  if (whole === undefined) return null;
  const found: UserImport[] = [];
  if (byDefault) found.push({ ...shared, local: byDefault, exported: 'default' });
  if (namespace) found.push({ ...shared, local: namespace, exported: '*' });
  for (const specifier of named.split(',').filter((text) => text.trim())) {
    const [, type, exported, local] = SPECIFIER.exec(specifier.trim()) ?? [];
    if (!exported) return null;
    found.push({
      ...shared,
      exported,
      local: local ?? exported,
      isType: shared.isType || type !== undefined,
    });
  }
  return found;
}

/** The import statements of one file: each name once, and only if `isUsed`. */
export function importLines(
  imports: readonly UserImport[],
  isUsed: (name: string) => boolean,
  report: Report,
): Code[] {
  const merged = new Map<string, UserImport>();
  for (const entry of imports.filter(({ local }) => local === null || isUsed(local))) {
    const id = entry.local ?? `'${entry.from}`;
    const rival = merged.get(id) ?? entry;
    if (entry.local === 'z' || rival.from !== entry.from || rival.exported !== entry.exported) {
      const message = `\`${id}\` is already imported from \`${id === 'z' ? 'zod' : rival.from}\`.`;
      report(
        error(
          'zod-import',
          entry.at,
          message,
          `Import it under another name: \`{ ${entry.exported} as … }\`.`,
        ),
      );
    }
    merged.set(id, { ...rival, isType: rival.isType && entry.isType });
  }
  const entries = [...merged.values()];
  return [...new Set(entries.map(({ from }) => from))].flatMap((from) =>
    statementsOf(
      entries.filter((entry) => entry.from === from),
      literal(from),
    ),
  );
}

function statementsOf(entries: readonly UserImport[], from: Code): Code[] {
  const statements: Code[] = [];
  const named: Code[] = [];
  const allTypes = entries.every(({ isType }) => isType);
  for (const { local, exported, isType } of entries) {
    const type = isType ? code`type ` : '';
    const name = local && userSymbol.declare(local, local);
    if (!name) statements.push(code`import ${from};`);
    else if (exported === '*') statements.push(code`import ${type}* as ${name} from ${from};`);
    else if (exported === 'default') statements.push(code`import ${type}${name} from ${from};`);
    else
      named.push(
        code`${allTypes ? '' : type}${exported === local ? '' : code`${exported} as `}${name}`,
      );
  }
  if (named.length === 0) return statements;
  return [
    ...statements,
    code`import ${allTypes ? code`type ` : ''}{ ${join(named)} } from ${from};`,
  ];
}
