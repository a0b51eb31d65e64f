import { error, InputError } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import { bytesOf, explain, isSystemError } from './paths.js';

/** A UTF-8 file without its byte-order mark, or null if there is none. One that cannot be read is an InputError. */
export function readSource(path: string): Source | null {
  const at = { file: path, line: 1, column: 1, length: 1 };
  try {
    const bytes = bytesOf(path);
    if (bytes && isUtf16(bytes)) {
      const fix =
        'Save it as UTF-8. In Windows PowerShell, `>` writes UTF-16: use `Set-Content -Encoding utf8`.';
      throw new InputError(error('encoding', at, 'This file is saved as UTF-16.', fix));
    }
    return bytes && new Source(path, bytes.toString('utf8').replace(/^\uFEFF/, ''));
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown;
    const { cause, fix } = explain(thrown);
    throw new InputError(error('cannot-read', at, `This file cannot be read: ${cause}.`, fix));
  }
}

/** By its byte-order mark, or by the zero that stands beside each ASCII character. */
function isUtf16([a, b, c, d]: Buffer): boolean {
  if ((a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff)) return true;
  return a === 0 ? c === 0 && b !== 0 : b === 0 && d === 0;
}
