import { PROVIDERS } from '../columns/default-types.js';
import { error, InputError, warning } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Provider, Schema } from '../model/types.js';
import { type Block, type Expression, type SchemaFile, textOf } from '../syntax/schema-tree.js';
import type { CommentRules } from './comment-rules.js';
import { readComment } from './comments.js';
import { attributeText, type SchemaContext } from './context.js';
import { joinTablesOf } from './join-tables.js';
import { buildEnum, buildModel } from './models.js';
import { pairRelations } from './relations.js';
import { checkReservedText } from './reserved-text.js';

export interface Datasource extends Pick<Schema, 'provider' | 'at'> {
  readonly hasForeignKeys: boolean;
}

export function readDatasource(files: readonly SchemaFile[]): Datasource {
  const block = files
    .flatMap((file) => file.blocks)
    .find(({ keyword }) => keyword === 'datasource');
  const setting = (name: string): Expression | undefined =>
    block?.properties.find((property) => property.name.text === name)?.value;
  const written = setting('provider');
  if (!block || !written) {
    const fix =
      'Add `datasource db { provider = "postgresql" }`, with the provider of your database.';
    throw new InputError(
      error(
        'invalid-schema',
        files[0]?.source.span(0, 1) ?? null,
        'The schema has no datasource provider.',
        fix,
      ),
    );
  }
  const at = block.source.span(written.start, written.end);
  const name = textOf(written) ?? '';
  const provider = (name === 'postgres' ? 'postgresql' : name) as Provider;
  if (!PROVIDERS.includes(provider)) {
    throw new InputError(
      error(
        'invalid-schema',
        at,
        `\`${name}\` is not a database that Prisma knows.`,
        didYouMean(name, PROVIDERS),
      ),
    );
  }
  const relationMode = textOf(setting('relationMode') ?? setting('referentialIntegrity'));

  return {
    provider,
    at,
    hasForeignKeys: provider !== 'mongodb' && relationMode !== 'prisma',
  };
}

/** Builds the schema model from files that Prisma accepts. */
export function buildSchema(
  files: readonly SchemaFile[],
  datasource: Datasource,
  rules: CommentRules,
): Schema {
  const blocks = files
    .flatMap((file) => file.blocks)
    .filter(({ keyword }) => keyword !== 'generator' && keyword !== 'datasource');
  const context: SchemaContext = {
    ...rules,
    ...datasource,
    blocks: new Map(blocks.map((block) => [block.name.text, block])),
  };
  const relations = pairRelations(context);
  const only = (...keywords: Block['keyword'][]): Block[] =>
    blocks.filter(({ keyword }) => keywords.includes(keyword));
  const models = only('model', 'view').map((block) => buildModel(block, relations, context));
  for (const file of files) {
    checkReservedText(file.source, rules.report);
    reportIgnoredText(file, rules);
    reportStrayDirectives(file, rules);
  }
  return {
    provider: datasource.provider,
    at: datasource.at,
    dbSchemas: [...new Set(blocks.flatMap((block) => attributeText(block, 'schema') ?? []))],
    models,
    enums: only('enum').map((block) => buildEnum(block, context)),
    joinTables: joinTablesOf(models, context),
    compositeTypes: only('type').map((block) => buildModel(block, relations, context)),
  };
}

function reportIgnoredText({ source, blocks }: SchemaFile, { report }: CommentRules): void {
  for (const { ignored } of blocks) {
    if (!ignored) continue;
    const message = 'Prisma ignores the rest of the line after `{`, so this is not in the schema.';
    const fix = 'Move it to the next line. If it is a comment, start it with `//`.';
    report(warning('ignored-text', source.span(ignored.start, ignored.end), message, fix));
  }
}

function reportStrayDirectives({ source, strays }: SchemaFile, rules: CommentRules): void {
  const quiet = { ...rules, report: () => {} };
  for (const comments of strays) {
    const { directives, annotations, attributes } = readComment(comments, source, 'field', quiet);
    const ofBlocks = readComment(comments, source, 'block', quiet).attributes;
    for (const { at } of [...directives, ...annotations, ...attributes, ...ofBlocks]) {
      const fix = 'Move it directly above the field, model or index that it is for.';
      rules.report(
        warning(
          'stray-directive',
          at,
          'This comment is not attached to a field, model or index, so its directive has no effect.',
          fix,
        ),
      );
    }
  }
}
