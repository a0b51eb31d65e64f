/** Turns what the user's own code throws into an error at a place in that code. */
import { dirname, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Diagnostic, error, InputError, type Span } from './diagnostic.js';

const OUR_CODE = dirname(dirname(fileURLToPath(import.meta.url))) + sep;
const PLACE = /(?:^|[\s(])((?:file:\/\/|[A-Za-z]:)?[\\/].*?)(?:\?[^:]*)?:(\d+):(\d+)\)?\s*$/gm;

/** `what` is the subject of the message. `file` is the module that the code came from. */
export function blame(thrown: unknown, what: string, file: string): InputError {
  if (thrown instanceof InputError) return thrown;
  if (isDiagnostic(thrown))
    return new InputError({ ...checkedDiagnostic(thrown), severity: 'error' });
  const { message, stack = '' } = thrown instanceof Error ? thrown : { message: String(thrown) };
  const reason = message
    .split('\n')[0]
    ?.trim()
    .replace(/^ParseError: /, '');
  const places = placesIn(`${message}\n${stack}`);
  const isOwn = ({ file: path }: Span, folder: string): boolean =>
    path.startsWith(folder) && !path.includes('node_modules', folder.length);
  const at = places.find((place) => isOwn(place, dirname(file))) ??
    places.find((place) => isOwn(place, '')) ?? { file, line: 1, column: 1, length: 1 };
  return new InputError(error('user-code', at, `${what} failed: ${reason}`, fixFor(message)));
}

/** A module that cannot be found is most often a package that is not installed. */
export function fixFor(message: string, otherwise = 'Correct the code.'): string {
  const [, name] =
    /^Cannot find (?:module|package) '((?:@[\w.-]+\/)?\w[\w.-]*)['/]/.exec(message) ?? [];
  return name ? `Install \`${name}\`, or correct the import.` : otherwise;
}

export function blaming<Result>(what: string, file: string, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw blame(thrown, what, file);
  }
}

/** Checks a diagnostic that the user's code reports. Its `at` may be a schema node instead of a position. */
export function checkedDiagnostic(given: unknown): Diagnostic {
  if (!isDiagnostic(given))
    throw new TypeError('`report` takes what `error(…)` or `warning(…)` returns.');
  const places = [given.at, (given.at as Partial<Diagnostic> | null)?.at];
  return { ...given, at: places.find((at) => typeof at?.file === 'string') ?? null };
}

function isDiagnostic(value: unknown): value is Diagnostic {
  const { severity, message } = (value ?? {}) as Partial<Diagnostic>;
  return (severity === 'error' || severity === 'warning') && typeof message === 'string';
}

function placesIn(text: string): Span[] {
  return Array.from(text.matchAll(PLACE), ([, path = '', line, column]) => ({
    file: path.startsWith('file:') ? fileURLToPath(path) : path,
    line: Number(line),
    // Compiling TypeScript keeps the line numbers, but not the columns.
    column: /\.[cm]?tsx?$/.test(path) ? 1 : Math.max(1, Number(column)),
    length: 1,
  })).filter(({ file }) => !file.startsWith(OUR_CODE));
}
