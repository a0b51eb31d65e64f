import type { FieldContext, Model, Schema } from '../../pack-api/index.js';
import { selectModels, withoutLooseEnds } from '../shared/engine.js';
import type { DocsOptions } from './options.js';
import { isHidden } from './tags.js';

/** The schema without what the tags and options hide, and without the types that only hidden fields have. */
export function shownSchema(schema: Schema, options: DocsOptions): Schema {
  const isShown = ({ isIgnored }: Model | FieldContext): boolean =>
    options.showIgnored || !isIgnored;
  const withShownFields = (model: Model): Model => ({
    ...model,
    fields: model.fields.filter(
      (field) => isShown(field) && (options.showIgnored || field.type.kind !== 'unsupported'),
    ),
  });
  const selected = selectModels(schema, (model) => isShown(model) && !isHidden(model, options));
  const shown = withoutLooseEnds({ ...selected, models: selected.models.map(withShownFields) });

  const usedBefore = typesUsedIn(schema);
  const usedNow = typesUsedIn(shown);
  const isKept = ({ name }: { readonly name: string }): boolean =>
    usedNow.has(name) || !usedBefore.has(name);
  return {
    ...shown,
    enums: schema.enums.filter(isKept),
    compositeTypes: schema.compositeTypes.filter(isKept).map(withShownFields),
  };
}

/** The names of the enums and composite types that the models lead to. */
function typesUsedIn({ models, compositeTypes }: Schema): Set<string> {
  const composites = new Map(compositeTypes.map((type) => [type.name, type]));
  const namesIn = (model: Model | undefined): string[] =>
    (model?.fields ?? []).flatMap(({ type }) =>
      type.kind === 'enum' || type.kind === 'composite' ? type.name : [],
    );
  const used = new Set(models.flatMap(namesIn));
  for (const name of used) for (const inner of namesIn(composites.get(name))) used.add(inner);
  return used;
}
