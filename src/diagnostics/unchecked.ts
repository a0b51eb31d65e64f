/** For values that no compiler has seen: what the user's code exports, and what a JSON file holds. */

/** What is wrong with one. */
export interface Complaint {
  readonly message: string;
  readonly fix: string;
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
