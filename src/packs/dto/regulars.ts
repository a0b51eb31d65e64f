import type { FieldContext, Model, Schema } from '../../pack-api/index.js';
import type { DtoContext } from './context.js';
import { readField, withReading } from './reader/read-field.js';

/** The schema with the annotations that `regulars` adds. The field's comment takes precedence, and then the first rule. */
export function withRegulars({ schema, options, project }: DtoContext): Schema {
  if (options.regulars.length === 0) return schema;
  const at = project.optionAt('regulars');
  const groups = options.regulars.map(({ models, fields }) => ({
    models,
    rules: fields.map((rule) => ({ ...rule, ...project.readComment(rule.decorators, at) })),
  }));

  const annotate = (model: Model): Model => {
    const rules = groups.flatMap(({ models, rules }) =>
      !models || matches(model.name, models) ? rules : [],
    );
    const fields = model.fields.map((field): FieldContext => {
      let { annotations, attributes } = field;
      for (const rule of rules) {
        const isRelation = field.type.kind === 'relation';
        if ((rule.relations ?? isRelation) !== isRelation || !matches(field.name, rule.regex))
          continue;
        annotations = merged(annotations, rule.annotations, ({ name }) => name);
        attributes = merged(attributes, rule.attributes, (it) => `${it.namespace}.${it.name}`);
      }
      if (annotations === field.annotations) return field;
      const annotated = { ...field, annotations, attributes };
      return withReading(annotated, readField(annotated, options));
    });
    return { ...model, fields };
  };
  return {
    ...schema,
    models: schema.models.map(annotate),
    compositeTypes: schema.compositeTypes.map(annotate),
  };
}

/** Unlike `test`, `search` keeps no position between calls under the `g` flag. */
function matches(name: string, pattern: RegExp): boolean {
  return name.search(pattern) >= 0;
}

function merged<Item>(
  first: readonly Item[],
  later: readonly Item[],
  nameOf: (item: Item) => string,
): Item[] {
  const taken = new Set(first.map(nameOf));
  return [...first, ...later.filter((item) => !taken.has(nameOf(item)))];
}
