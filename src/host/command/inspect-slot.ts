/** `prisma-emit inspect Pet.age --slot template1_fieldsMap` */
import { Code } from '../../code/code.js';
import { type Diagnostic, error, InputError } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { type NumberedBlock, wholeScope } from '../../numbered/block.js';
import { FIELD_PIECES } from '../../numbered/column-variables.js';
import { readersAt } from '../../numbered/expand.js';
import type { Numbered } from '../../numbered/numbered.js';
import { scopesOf } from '../../numbered/rows.js';
import { type RowScope, rowName } from '../../numbered/scope.js';
import { shownSchema } from '../../numbered/shown.js';
import { KINDS, kindOf, levelOf, PARENTS, type SlotKind } from '../../numbered/slots.js';
import type { Value } from '../../numbered/value.js';
import type { Observer } from '../../pipeline/emit.js';

type Row = Record<string, unknown>;

const BORROWED: readonly string[] = [...FIELD_PIECES, 'kyselyDriver', 'drizzleTable'];

/** The variables of the one row that `target` names, or else of each of its rows. */
export async function slotVariables(
  option: string,
  target: string | undefined,
  observe: (observer: Observer) => Promise<unknown>,
): Promise<Row | Row[] | null> {
  const [, number = '1', name] = /^(?:template(\d+)(?:_|$))?(.*)$/s.exec(option) ?? [];
  const kind = name ? kindOf(name) : null;
  if (kind === undefined)
    throw new InputError(
      error('unknown-target', null, `There is no slot \`${name}\`.`, didYouMean(name ?? '', KINDS)),
    );

  const passes: (Row[] | Diagnostic)[] = [];
  await observe({
    onRendered(block, files) {
      const file = files.find((each) => each.file.number === number);
      const level = kind ? levelOf(kind) : (file?.file.template.level ?? 'file');
      const scopes = rowsOf(kind, name ?? '', target, file, block).filter((scope) =>
        isOf(scope, target),
      );
      const readers = [...readersAt(level, block.extras)].filter(
        // These two are long, and the same in every row.
        ([variable]) => level === 'file' || !['imports', 'kyselyDriver'].includes(variable),
      );
      const fix =
        'Use `content` for a model, `fieldsMap` for a field, and `valuesMap` for a value. Ignored models and fields have no row.';
      passes.push(
        scopes.length > 0 || target === undefined
          ? scopes.map((scope) =>
              Object.fromEntries(
                readers.map(([variable, read]) => [variable, shown(read(scope).value)]),
              ),
            )
          : error('unknown-target', null, `\`${option}\` has no row for \`${target}\`.`, fix),
      );
    },
  });
  const [first, last] = [passes[0], passes.at(-1)];
  if (!first || !last) return null;
  if (!Array.isArray(first)) throw new InputError(first);
  // Reading a pack's code loads that pack, and its annotations can then change a `description`. So only that code comes
  // from the last pass.
  const rows = first.map((row, index) => ({
    ...row,
    ...Object.fromEntries(
      BORROWED.filter((key) => key in row).map((key) => [key, (last as Row[])[index]?.[key]]),
    ),
  }));
  return rows.length === 1 ? (rows[0] as Row) : rows;
}

/** Each row of a slot, within the rows of the slots around it. */
function rowsOf(
  kind: SlotKind | null,
  option: string,
  target: string | undefined,
  file: Numbered | undefined,
  block: NumberedBlock,
): RowScope[] {
  const top = file
    ? file.targets().map((each) => file.scopeOf(each))
    : [wholeScope(shownSchema(block.schema, new Set(), block.code), 'file.ts', block) as RowScope];
  const variables = file?.variablesOf(option) ?? new Set<string>();
  const within = (own: SlotKind | 'file'): RowScope[] => {
    if (own === 'file') return top;
    // The field may belong to a join table.
    const outer =
      PARENTS[own] === 'content'
        ? [...within('content'), ...within('joinTablesContent')]
        : within(PARENTS[own]);
    if (PARENTS[own] === 'content') return outer;
    return outer
      .filter((scope) => mayHold(scope, target))
      .flatMap((scope) => scopesOf({ kind: own, level: levelOf(own) }, scope, variables));
  };
  return within(kind ?? 'file');
}

function isOf(scope: RowScope, target: string | undefined): boolean {
  const name = rowName(scope);
  return target === undefined || name === target || name?.startsWith(`${target}.`) === true;
}

function mayHold(scope: RowScope, target: string | undefined): boolean {
  const name = rowName(scope);
  return name === null || isOf(scope, target) || target?.startsWith(`${name}.`) === true;
}

function shown(value: Value): unknown {
  if (Array.isArray(value)) return value.map(shown);
  return typeof value === 'bigint' ? String(value) : value instanceof Code ? value.toJSON() : value;
}
