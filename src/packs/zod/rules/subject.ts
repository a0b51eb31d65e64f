import { error, type Node, type Span, warning } from '../../../pack-api/index.js';
import type { ZodContext } from '../context.js';

/** The model or field whose comment is being read. */
export interface Subject {
  /** `Pet` or `Pet.name`, in backticks. */
  readonly label: string;
  readonly context: ZodContext;
  fail(code: string, at: Span, message: string, fix: string): void;
}

export function subjectOf(name: string, context: ZodContext): Subject {
  return {
    label: `\`${name}\``,
    context,
    fail: (code, at, message, fix) => context.report(error(code, at, message, fix)),
  };
}

/** The `@zod` annotations of a comment. It reports those that are malformed. */
export function annotationsOf(node: Node, subject: Subject): Node['annotations'] {
  const annotations = node.annotations.filter(({ name }) => name === 'zod');
  for (const { args, at } of annotations) {
    const fix = 'Follow it with a method, as in `@zod.min(2)` or `@zod.custom.use(z.string())`.';
    if (args)
      subject.fail('zod-arguments', at, `\`@zod\` on ${subject.label} takes no arguments.`, fix);
  }
  reportProse(node, annotations, subject);
  return annotations;
}

/** Warns of a call that was read as ordinary comment text. */
function reportProse(
  node: Node,
  annotations: Node['annotations'],
  { label, context }: Subject,
): void {
  const [, joined] = /\w@zod((?:\.\w+)+)\(/.exec(node.doc ?? '') ?? [];
  if (joined) {
    const message = `\`@zod${joined}(…)\` on ${label} is joined to the word before it, so it is read as ordinary comment text.`;
    context.report(warning('zod-detached', node.at, message, 'Put a space before the `@`.'));
  }
  const at = annotations.at(-1)?.at;
  if (!at) return;
  const hasBareTag = annotations.some(({ chain }) => chain.length === 0);
  const [, detached] =
    /(?:^|[\s,;])\.([a-z]\w*)\(/.exec(node.doc ?? '') ??
    /(?<!`)@zod\.?[ \t:]+(?:z\.)?([a-z][\w.]*)\(/.exec(hasBareTag ? (node.comment ?? '') : '') ??
    [];
  if (!detached) return;
  const message = `\`.${detached}(…)\` does not continue a \`@zod\` annotation of ${label}, so it is read as ordinary comment text.`;
  const fix = `Write \`@zod.${detached}(…)\`. If it is not meant as a rule, put it in \`backticks\`.`;
  context.report(warning('zod-detached', at, message, fix));
}
