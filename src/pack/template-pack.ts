import { pathToFileURL } from 'node:url';
import type { Schema } from '../schema/types.js';
import type { FilePlan, Pack } from './pack.js';

/** A folder of templates as a pack: `X.eta` gives the file `X`. `templates` are their paths from the folder. */
export function templatePack(name: string, folder: string, templates: readonly string[]): Pack {
  const stems = templates
    .filter((file) => !/(?:^|\/)_[^/]*$/.test(file))
    .map((file) => file.replace(/\.eta$/, ''));
  return {
    name,
    templates: pathToFileURL(folder),
    plan: ({ schema }) => stems.flatMap((stem) => filesOf(stem, schema)),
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
