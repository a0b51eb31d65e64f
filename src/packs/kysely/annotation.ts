import {
  type FieldContext,
  type Node,
  type Report,
  type Schema,
  warning,
} from '../../pack-api/index.js';
import { isHiddenFromClient } from '../shared/engine.js';
import { annotatedType } from '../shared/kysely-columns.js';
import type { KyselyContext } from './context.js';

const EXAMPLE = "For example: @kyselyType('s' | 'm')";

/** Reports each `@kyselyType` that is malformed, or has no effect. */
export function checkAnnotations(
  { models, enums }: Schema,
  { options, report }: KyselyContext,
): void {
  for (const model of models) {
    check(model, `a ${model.kind}`, report);
    for (const field of model.fields) {
      const isRelation = field.type.kind === 'relation';
      check(field, isRelation ? 'a relation field' : null, report);
      if (isRelation || model.isIgnored) continue;
      if (!annotatedType(field)) checkProse(field, report);
      else if (isHiddenFromClient(field) && !options.showIgnored) reportHidden(field, report);
    }
  }
  for (const node of enums.flatMap((item) => [item, ...item.values]))
    check(node, 'an enum', report);
}

/** prisma-kysely follows the annotation even in backticks, or in the middle of a word. */
function checkProse({ name, doc, at }: FieldContext, report: Report): void {
  if (!doc?.includes('@kyselyType(')) return;
  const message = `The \`@kyselyType(…)\` of \`${name}\` is read as ordinary text, so the column keeps its usual type.`;
  const fix =
    'Put a space before the `@`, and remove any backticks around the annotation. If it is ordinary text, remove the parentheses.';
  report(warning('prose-directive', at, message, fix));
}

function reportHidden({ name, at }: FieldContext, report: Report): void {
  const message = `\`@kyselyType\` does not add \`${name}\` to the types, because Prisma Client ignores this field.`;
  const fix = 'Set `kysely_showIgnored = true`, or remove the annotation.';
  report(warning('misplaced-directive', at, message, fix));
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
      report(
        warning('near-miss', at, '`@kyselyType()` has no type, so it has no effect.', EXAMPLE),
      );
    } else if (chain[0]) {
      const fix = 'Put the whole type between the parentheses.';
      report(
        warning(
          'near-miss',
          chain[0].at,
          `\`.${chain[0].name}\` comes after \`@kyselyType(…)\`, so it is not part of the type.`,
          fix,
        ),
      );
    } else if (isTyped) {
      report(
        warning(
          'repeated-directive',
          at,
          'Only the first `@kyselyType` of a field is used.',
          'Remove one of them.',
        ),
      );
    }
    isTyped ||= Boolean(args?.text);
  }
}
