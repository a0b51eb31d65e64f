/** `prisma-emit/testing` */
import { resolve } from 'node:path';
import { type Diagnostic, hasErrors } from './diagnostics/diagnostic.js';
import { portablePath } from './host/disk/paths.js';
import { generate } from './library/generate.js';
import type { Provider } from './model/types.js';
import type { Pack } from './pack-api/pack.js';

export interface RenderOptions {
  /** For a schema that has no datasource. PostgreSQL by default. */
  readonly provider?: Provider;
  /** Where paths start. */
  readonly cwd?: string;
  /** As in a config file. `packs` here are on beside the pack under test. */
  readonly config?: Readonly<Record<string, unknown>>;
}

export interface Rendered {
  /** The text of each file, by its path from the output folder. */
  readonly files: Readonly<Record<string, string>>;
  readonly warnings: readonly Diagnostic[];
}

/** Renders a schema with a pack, given as itself or as in `packs`, and writes nothing. An error rejects, with all that the user would read. */
export async function render(
  schema: string,
  pack: Pack | string,
  { provider = 'postgresql', cwd = '.', config = {} }: RenderOptions = {},
): Promise<Rendered> {
  // At the end, so that lines keep their numbers.
  const datasource = /^\s*datasource\s+\S+\s*\{/m.test(schema)
    ? ''
    : `\ndatasource db {\n  provider = "${provider}"\n}\n`;
  const output = resolve(cwd, String(config.output ?? 'generated'));
  const { files, diagnostics, messages } = await generate({
    schema: schema + datasource,
    cwd,
    config: { ...config, output, packs: [config.packs ?? [], pack].flat() },
  });
  if (hasErrors(diagnostics)) throw new Error(messages);
  return {
    files: Object.fromEntries(files.map(({ path, text }) => [portablePath(output, path), text])),
    warnings: diagnostics,
  };
}
