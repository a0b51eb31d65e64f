/** A folder of templates as a pack: `X.eta` gives the file `X`. */
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { error, InputError, type Report, type Span } from '../../diagnostics/diagnostic.js';
import type { Pack } from '../../pack-api/pack.js';
import type { Environment } from '../environment.js';
import { loadFolderConfig } from './config.js';
import { isPartial, warnOfUnusedPartials } from './partials.js';
import { filesOf } from './paths.js';

/** `item` is how the option at `at` names the folder. */
export async function folderPack(
  folder: string,
  item: string,
  at: Span,
  environment: Environment,
  report: Report,
): Promise<Pack> {
  const templates = environment.templatesIn(folder);
  if (templates.length === 0) {
    const fix = 'Add a template such as `models.md.eta`, or a `pack.ts`.';
    throw new InputError(
      error('bad-pack', at, `\`${item}\` contains no template and no module.`, fix),
    );
  }
  const config = await loadFolderConfig(folder, environment, report);
  const filters = config?.filters ?? {};
  const places = new Map(
    templates.map((name) => [name, { file: join(folder, name), line: 1, column: 1, length: 1 }]),
  );
  return {
    name: config?.name ?? basename(folder),
    templates: pathToFileURL(folder),
    ...(config && { options: config.options, filters }),
    plan({ schema, options, report: tell }) {
      const read = (name: string): string => environment.read(join(folder, name))?.text ?? '';
      warnOfUnusedPartials(places, read, config?.text ?? '', tell);
      const view = config ? { ...schema, options } : schema;
      return [...places]
        .filter(([name]) => !isPartial(name))
        .flatMap(([name, place]) =>
          filesOf(name.replace(/\.eta$/, ''), place, view, filters, tell),
        );
    },
  };
}
