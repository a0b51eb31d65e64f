import {
  error,
  type FieldContext,
  type Node,
  type Report,
  type Schema,
  type Snippet,
  warning,
} from '../../pack/api.js';

const EXAMPLE = "For example: @kyselyType('s' | 'm')";

/** The type in a field's `@kyselyType`. */
export function annotatedType({ annotations }: FieldContext): Snippet | null {
  return annotations.find(({ name, args }) => name === 'kyselyType' && args?.text)?.args ?? null;
}

/** Reports each `@kyselyType` that is malformed, or has no effect. */
export function checkAnnotations({ models, enums }: Schema, report: Report): void {
  for (const model of models) {
    check(model, `a ${model.kind}`, report);
    for (const field of model.fields)
      check(field, field.type.kind === 'relation' ? 'a relation field' : null, report);
  }
  for (const node of enums.flatMap((item) => [item, ...item.values]))
    check(node, 'an enum', report);
}

function check({ annotations }: Node, wrongPlace: string | null, report: Report): void {
  let isTyped = false;
  for (const { name, args, chain, at } of annotations) {
    if (name !== 'kyselyType') continue;
    if (!args) {
      report(
        warning(
          'near-miss',
          at,
          '`@kyselyType` has no arguments, so it has no effect.',
          'Put `(` right after the name.',
        ),
      );
    } else if (wrongPlace) {
      const message = `\`@kyselyType\` does nothing on ${wrongPlace}.`;
      report(
        warning('misplaced-directive', at, message, 'Move it above a field that has a column.'),
      );
    } else if (!args.text) {
      report(error('bad-directive', at, '`@kyselyType()` needs a type.', EXAMPLE));
    } else if (chain[0]) {
      const fix = 'Put the whole type between the parentheses.';
      report(
        error(
          'bad-directive',
          chain[0].at,
          '`@kyselyType(…)` cannot be followed by a method.',
          fix,
        ),
      );
    } else if (isTyped) {
      report(
        warning(
          'repeated-directive',
          at,
          'Only the first `@kyselyType` of a field counts.',
          'Remove one of them.',
        ),
      );
    }
    isTyped ||= Boolean(args?.text);
  }
}
