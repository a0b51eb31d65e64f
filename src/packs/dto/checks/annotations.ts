/** Goes through the annotations of a schema, and reports those that cannot work. */
import { type Annotation, type FieldContext, type Node, warning } from '../../../pack-api/index.js';
import type { DtoContext } from '../context.js';
import { isRuleName } from '../rules.js';
import { isSkipped } from '../subjects.js';
import { CONCEPTS, KEYWORDS } from '../vocabulary.js';
import { checkArguments, checkKeyword, complaintOf } from './arguments.js';
import { FAULT_ON_ENUM, type Fault, faultOnField, faultOnModel, viewsOf } from './placement.js';

/** Decorators that hide a property in their library but do nothing in a comment, each with the annotation to write instead. */
const LOOKALIKES = { Exclude: 'DtoEntityHidden', ApiHideProperty: 'DtoApiHidden' };

export function checkAnnotations(context: DtoContext): void {
  const { schema, report } = context;
  const views = viewsOf(schema);
  const check = (
    node: Node,
    field: FieldContext | null,
    place: string,
    faultOf: (annotation: Annotation) => Fault | null,
  ): void => {
    for (const annotation of node.annotations) {
      const { name, at } = annotation;
      if (KEYWORDS.has(name)) checkKeyword(annotation, field, place, context);
      if (!CONCEPTS.has(name) && !isRuleName(name, context.extras)) continue;
      const [cause, fix] = faultOf(annotation) ?? [];
      if (cause && fix) {
        const message = `\`@${name}\` cannot be used on \`${place}\`, ${cause}.`;
        report(complaintOf(context)('dto-misplaced-annotation', at, message, fix));
      } else checkArguments(annotation, place, context);
    }
  };

  for (const model of [...schema.models, ...schema.compositeTypes]) {
    if (isSkipped(model)) continue;
    check(model, null, model.name, (annotation) => faultOnModel(annotation, model));
    for (const field of model.fields) {
      const place = `${model.name}.${field.name}`;
      check(field, field, place, (annotation) => faultOnField(annotation, field, views));
      checkLookalikes(field, place, context);
    }
  }
  for (const item of schema.enums) {
    check(item, null, item.name, () => FAULT_ON_ENUM);
    for (const value of item.values)
      check(value, null, `${item.name}.${value.name}`, () => FAULT_ON_ENUM);
  }
}

function checkLookalikes({ doc, at }: FieldContext, place: string, { report }: DtoContext): void {
  const words: readonly string[] = doc?.match(/(?<=(?:^|\s)@)\w+/g) ?? [];
  for (const [name, meant] of Object.entries(LOOKALIKES)) {
    if (!words.includes(name)) continue;
    const message = `\`@${name}\` on \`${place}\` is read as ordinary comment text, so it does not hide the field.`;
    const fix = `Write \`@${meant}\`, or import \`${name}\` in \`extraDecorators\`.`;
    report(warning('near-miss', at, message, fix));
  }
}
