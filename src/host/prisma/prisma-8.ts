/** Prisma 8 has its own schema language. Much of it looks like Prisma 7's, but it creates different tables. */
import { type Diagnostic, error, type Report, type Span } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';

/** The comment that Prisma 8 requires at the start of each file. */
const HEADER = /^(\s*)(\/\/ *use +prisma-(?:8|next))(?!\S)/;

export function prisma8Error(at: Span): Diagnostic {
  const message = "This schema is in Prisma 8's own language, which prisma-emit cannot read.";
  const fix =
    "Keep a Prisma 7 schema, and pass it to Prisma 8 with `contract: prisma7Schema('prisma/schema.prisma')`.";
  return error('prisma-8', at, message, fix);
}

/** The files, or none if one of them is Prisma 8's. */
export function withoutPrisma8(sources: readonly Source[], report: Report): Source[] {
  for (const { text, span } of sources) {
    const [found, margin = ''] = HEADER.exec(text) ?? [];
    if (found === undefined) continue;
    report(prisma8Error(span(margin.length, found.length)));
    return [];
  }
  return [...sources];
}
