import type { TsConfigJson } from 'get-tsconfig';
import { warning } from '../diagnostics/diagnostic.js';
import type { ExtensionGuess } from '../pipeline/environment.js';
import type { Inputs } from './inputs.js';

/** What the tsconfig.json nearest to `folder` needs on relative imports. */
export async function importExtension(folder: string, inputs: Inputs): Promise<ExtensionGuess> {
  const path = inputs.nearest(['tsconfig.json'], folder);
  if (!path) return { extension: '', doubt: null };
  const { parseTsconfig } = await import('get-tsconfig');
  try {
    return { extension: extensionFor(parseTsconfig(path).compilerOptions), doubt: null };
  } catch (thrown) {
    const reason = (thrown as Error).message.replace(/\.?$/, '.');
    const message = `This file cannot be read, so relative imports get no extension: ${reason}`;
    const fix = 'Correct it, install what it extends, or set the option `importExtension`.';
    const at = { file: path, line: 1, column: 1, length: 1 };
    return { extension: '', doubt: warning('bad-tsconfig', at, message, fix) };
  }
}

function extensionFor(options: TsConfigJson.CompilerOptions = {}): ExtensionGuess['extension'] {
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return 'ts';
  const resolution = options.moduleResolution ?? options.module ?? '';
  return /^node(?:1[68]|20|next)$/i.test(resolution) ? 'js' : '';
}
