import { isHiddenFromClient } from '../columns/writing.js';
import { error, warning } from '../diagnostics/diagnostic.js';
import type { Check, Enum, FieldContext, Model } from '../model/types.js';
import { type Block, findAttribute } from '../syntax/schema-tree.js';
import { attributeText, readNode, type SchemaContext } from './context.js';
import { checkName } from './db-names.js';
import type { WrittenCheck } from './directives.js';
import { buildFields } from './fields.js';
import { keysOf } from './indexes.js';
import { foreignKeysOf, type Relations } from './relations.js';

export function buildEnum(block: Block, context: SchemaContext): Enum {
  return {
    ...readNode(block, block.source, 'an enum', context).node,
    dbSchema: attributeText(block, 'schema'),
    values: block.values.map((value) => readNode(value, block.source, 'an enum', context).node),
  };
}

export function buildModel(block: Block, relations: Relations, context: SchemaContext): Model {
  const kind = block.keyword as Model['kind'];
  const { node, directives } = readNode(
    block,
    block.source,
    kind === 'model' ? 'a model' : 'a view or a composite type',
    context,
  );
  const built = buildFields(block, relations, context);
  const fields = built.map(({ field }) => field);
  const byName = new Map(fields.map((field) => [field.name, field]));
  const checks = [
    ...built.flatMap(({ field, checks }) => nameChecks(checks, node.dbName, field.name, context)),
    ...nameChecks(directives.checks, node.dbName, null, context),
  ];
  reportRepeatedChecks(checks, context);
  if (kind === 'model') for (const field of fields) reportWritableGenerated(field, context);
  return {
    kind,
    ...node,
    dbSchema: attributeText(block, 'schema'),
    isIgnored: findAttribute(block, 'ignore') !== undefined,
    fields,
    ...keysOf(block, node.dbName, byName, context),
    foreignKeys: foreignKeysOf(block, node.dbName, byName, context),
    checks,
  };
}

function nameChecks(
  checks: readonly WrittenCheck[],
  table: string,
  field: string | null,
  { provider }: SchemaContext,
): Check[] {
  return checks.map(({ name, expression, at }, index) => ({
    dbName: name ?? checkName(table, field, index + 1, provider),
    isNamed: name !== null,
    field,
    expression,
    sql: null,
    at,
  }));
}

function reportRepeatedChecks(checks: readonly Check[], { report }: SchemaContext): void {
  const seen = new Set<string>();
  for (const { dbName, at } of checks) {
    if (seen.has(dbName)) {
      const fix = 'Use a different name for this check: @check("name", sql`…`)';
      report(error('bad-directive', at, `The model already has a check named \`${dbName}\`.`, fix));
    }
    seen.add(dbName);
  }
}

/** Prisma Client does not read directives. It omits a column from an insert only if the Prisma attributes allow that. */
function reportWritableGenerated(field: FieldContext, { report }: SchemaContext): void {
  if (!field.isGenerated || isHiddenFromClient(field)) return;
  const isLeftToDatabase = field.default
    ? field.default.kind === 'function' &&
      ['dbgenerated', 'autoincrement', 'sequence'].includes(field.default.name)
    : !field.isRequired || field.isList;
  if (isLeftToDatabase && !field.isUpdatedAt) return;
  const message = `\`${field.name}\` is a generated column, but Prisma Client will send a value for it, which the database refuses.`;
  report(
    warning(
      'generated-needs-default',
      field.at,
      message,
      'Add `@default(dbgenerated())` to the field, and remove any other default and `@updatedAt`.',
    ),
  );
}
