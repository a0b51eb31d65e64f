import { createRequire } from 'node:module';
import type * as Tsconfig from 'get-tsconfig';
import type { ImportExtension } from '../../code/module-path.js';
import { type Report, warning } from '../../diagnostics/diagnostic.js';
import type { Inputs } from '../disk/inputs.js';

/** Returns the extension that relative imports need, according to the tsconfig.json nearest to `folder`. */
export function importExtension(folder: string, inputs: Inputs, report: Report): ImportExtension {
  const path = inputs.nearest(['tsconfig.json'], folder);
  if (!path) return '';
  const { parseTsconfig }: typeof Tsconfig = createRequire(import.meta.url)('get-tsconfig');
  try {
    return extensionFor(parseTsconfig(path).compilerOptions);
  } catch (thrown) {
    const reason = (thrown as Error).message.replace(/\.?$/, '.');
    const message = `This file cannot be read, so relative imports get no extension: ${reason}`;
    const fix =
      'Correct the file, install the package that it extends, or set the option `importExtension`.';
    report(warning('bad-tsconfig', { file: path, line: 1, column: 1, length: 1 }, message, fix));
    return '';
  }
}

function extensionFor(options: Tsconfig.TsConfigJson.CompilerOptions = {}): ImportExtension {
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return 'ts';
  const resolution = options.moduleResolution ?? options.module ?? '';
  return /^node(?:1[68]|20|next)$/i.test(resolution) ? 'js' : '';
}
