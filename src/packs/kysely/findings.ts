import { type Report, type Span, warning } from '../../pack-api/index.js';

/** A problem that many columns of a schema may share. */
export interface Finding {
  readonly code: 'kysely-inexact-type' | 'kysely-unreachable-name' | 'kysely-hidden-column';
  readonly at: Span;
  readonly subject: string;
  /** The rest of the sentence. */
  readonly problem: string;
  readonly fix: string;
}

/** One warning for each problem, at the first place that has it. */
export function reportFindings(findings: readonly Finding[], report: Report): void {
  const groups = new Map<string, { first: Finding; others: number }>();
  for (const finding of findings) {
    const group = groups.get(finding.problem);
    if (group) group.others++;
    else groups.set(finding.problem, { first: finding, others: 0 });
  }
  for (const { first, others } of groups.values()) {
    const more = others > 0 ? ` The same applies to ${others} more.` : '';
    report(
      warning(first.code, first.at, `\`${first.subject}\` ${first.problem}.${more}`, first.fix),
    );
  }
}
