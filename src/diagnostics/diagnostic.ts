/** A place in a file. Lines and columns count from 1. */
export interface Span {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

/** Something wrong with the input: where, why, and what to do about it. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  /** Stable between releases. Each has a row in docs/errors.md. */
  readonly code: string;
  readonly at: Span | null;
  readonly message: string;
  readonly fix: string;
}

export type Report = (diagnostic: Diagnostic) => void;

export function error(code: string, at: Span | null, message: string, fix: string): Diagnostic {
  return { severity: 'error', code, at, message, fix };
}

export function warning(code: string, at: Span | null, message: string, fix: string): Diagnostic {
  return { severity: 'warning', code, at, message, fix };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** Throws a diagnostic from code that cannot continue, such as a parser or a running template. */
export class InputError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** Runs `work`. If it stops on bad input, reports that and returns null. */
export function reporting<T>(report: Report, work: () => T): T | null {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    report(thrown.diagnostic);
    return null;
  }
}

export async function reportingAsync<T>(report: Report, work: () => Promise<T>): Promise<T | null> {
  try {
    return await work();
  } catch (thrown) {
    return reporting(report, () => {
      throw thrown;
    });
  }
}

/** Like `reporting`, but discards the diagnostic. Use it for bad input that another step reports. */
export function quietly<T>(work: () => T): T | null {
  return reporting(() => {}, work);
}
