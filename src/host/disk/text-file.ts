import { error, InputError } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import { bytesOf, explain, isSystemError } from './paths.js';

/**
 * Reads a UTF-8 file and removes its byte-order mark. Returns null if the file is missing, and throws an InputError if
 * it cannot be read.
 */
export function readSource(path: string): Source | null {
  const at = { file: path, line: 1, column: 1, length: 1 };
  try {
    const bytes = bytesOf(path);
    const text = bytes && new TextDecoder().decode(bytes);
    // In UTF-16, each ASCII character has a zero byte. No UTF-8 text file has one near its start.
    if (text?.slice(0, 4).includes('\0')) {
      const fix =
        'Save it as UTF-8. In Windows PowerShell, `>` writes UTF-16: use `Set-Content -Encoding utf8`.';
      throw new InputError(error('encoding', at, 'This file is saved as UTF-16.', fix));
    }
    return text === null ? null : new Source(path, text);
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown;
    const { cause, fix } = explain(thrown);
    throw new InputError(error('cannot-read', at, `This file cannot be read: ${cause}.`, fix));
  }
}
