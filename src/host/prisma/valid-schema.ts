import { type Diagnostic, type Report, reporting, warning } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import { parseSchemaFile } from '../../syntax/schema.js';
import type { SchemaFile } from '../../syntax/schema-tree.js';
import { validate } from './validator.js';

/** Prisma's time for a syntax error grows with the square of the text, so above this our own message must do. */
const LONGEST_FOR_SYNTAX = 1 << 18;

/** For a schema that the Prisma CLI has not judged. Where both parsers refuse it, Prisma's words are reported. */
export function parseAndValidate(sources: readonly Source[], report: Report): SchemaFile[] {
  const own: Diagnostic[] = [];
  const files = sources.flatMap(
    (source) =>
      reporting(
        (diagnostic) => own.push(diagnostic),
        () => parseSchemaFile(source),
      ) ?? [],
  );
  // A file that does not parse is judged alone, or all that refers to it would be an error too.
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

/** Such a block is never closed, and Prisma's errors are then about the lines below it. */
function reportOneLineBlocks({ text, span }: Source, report: Report): void {
  const opening =
    /^[ \t]*(?:model|view|type|enum|generator|datasource)[ \t]+\w+[ \t]*\{(?=[^/\n]*\})/gm;
  for (const { 0: found, index } of text.matchAll(opening)) {
    const message = 'Prisma ignores the rest of the line after `{`, so this block has no end.';
    const fix = 'Put what follows the `{`, and the `}`, on lines of their own.';
    report(
      warning('ignored-text', span(index + found.length - 1, index + found.length), message, fix),
    );
  }
}

/** Prisma says which line does not parse, and our grammar where in it. */
function sharpened(diagnostic: Diagnostic, own: readonly Diagnostic[]): Diagnostic {
  const { file, line } = diagnostic.at ?? {};
  const ours = own.find(({ at }) => at?.file === file && at?.line === line);
  if (!ours || ours === diagnostic) return diagnostic;
  return { ...diagnostic, fix: `Column ${ours.at?.column}: ${ours.message} ${ours.fix}` };
}
