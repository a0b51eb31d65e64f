/** Helpers for values whose types are not checked: the exports of the user's code, and the content of JSON files. */

/** What is wrong with such a value. */
export interface Complaint {
  readonly message: string;
  readonly fix: string;
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
