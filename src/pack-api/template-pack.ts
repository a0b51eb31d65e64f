import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { warning } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import type { Schema } from '../model/types.js';
import type { FilePlan, Pack } from './pack.js';

/** A folder of templates as a pack: `X.eta` gives the file `X`. `templates` are their paths from the folder. */
export function templatePack(name: string, folder: string, templates: readonly string[]): Pack {
  const stems = templates
    .filter((file) => !/(?:^|\/)_[^/]*$/.test(file))
    .map((file) => file.replace(/\.eta$/, ''));
  return {
    name,
    templates: pathToFileURL(folder),
    plan({ schema, report }) {
      for (const stem of stems) {
        const [, word = ''] = /\[(\w+)]/.exec(stem) ?? [];
        const meant = nearest(word, ['model', 'enum']);
        if (meant === null || meant === word) continue;
        const at = { file: join(folder, `${stem}.eta`), line: 1, column: 1, length: 1 };
        report(
          warning(
            'near-miss',
            at,
            `\`[${word}]\` in this file's path stays as it is.`,
            `Did you mean \`[${meant}]\`?`,
          ),
        );
      }
      return stems.flatMap((stem) => filesOf(stem, schema));
    },
  };
}

function filesOf(template: string, schema: Schema): FilePlan[] {
  const lists = { model: schema.models, enum: schema.enums };
  const [kind, items] =
    Object.entries(lists).find(([word]) => template.includes(`[${word}]`)) ?? [];
  if (!kind || !items) return [{ path: template, template, view: schema }];
  return items.map((item) => ({
    path: template.replaceAll(`[${kind}]`, item.name),
    template,
    view: { ...schema, [kind]: item },
  }));
}
