import { type Diagnostic, type Report, reporting, warning } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import { parseSchemaFile } from '../../syntax/schema.js';
import type { SchemaFile } from '../../syntax/schema-tree.js';
import { validate } from './validator.js';

/** Prisma needs quadratic time to report a syntax error, so a longer file gets only our own message. */
const LONGEST_FOR_SYNTAX = 1 << 18;

/** For a schema that the Prisma CLI has not validated. If both parsers reject it, Prisma's message is reported. */
export function parseAndValidate(sources: readonly Source[], report: Report): SchemaFile[] {
  const own: Diagnostic[] = [];
  const files = sources.flatMap(
    (source) =>
      reporting(
        (diagnostic) => own.push(diagnostic),
        () => parseSchemaFile(source),
      ) ?? [],
  );
  // Files that do not parse are validated without the others. Otherwise every reference to them would be an error too.
  const unread = sources.filter(({ path }) => own.some(({ at }) => at?.file === path));
  const isBeyondPrisma =
    own.some(({ code }) => code === 'limit') ||
    unread.some(({ text }) => text.length > LONGEST_FOR_SYNTAX);
  const prismas = isBeyondPrisma ? [] : validate(own.length > 0 ? unread : sources, files);
  for (const diagnostic of prismas.length > 0 ? prismas : own) report(sharpened(diagnostic, own));
  if (prismas.length + own.length > 0)
    for (const source of sources) reportOneLineBlocks(source, report);
  return files;
}

/** A block that is written on one line is never closed, and Prisma then reports errors on the lines below it. */
function reportOneLineBlocks({ text, span }: Source, report: Report): void {
  const opening =
    /^[ \t]*(?:model|view|type|enum|generator|datasource)[ \t]+\w+[ \t]*\{(?=[^/\n]*\})/gm;
  for (const { 0: found, index } of text.matchAll(opening)) {
    const message = 'Prisma ignores the rest of the line after `{`, so this block is never closed.';
    const fix = 'Add a line break after the `{` and before the `}`.';
    report(
      warning('ignored-text', span(index + found.length - 1, index + found.length), message, fix),
    );
  }
}

/** Prisma reports only the line that does not parse. This adds the column from our own parser. */
function sharpened(diagnostic: Diagnostic, own: readonly Diagnostic[]): Diagnostic {
  const { file, line } = diagnostic.at ?? {};
  const ours = own.find(({ at }) => at?.file === file && at?.line === line);
  if (!ours || ours === diagnostic) return diagnostic;
  return { ...diagnostic, fix: `Column ${ours.at?.column}: ${ours.message} ${ours.fix}` };
}
