import { checkAttribute } from '../attributes/check.js';
import { emitPlugin } from '../attributes/emit.js';
import { error, type Report, reporting, warning } from '../diagnostics/diagnostic.js';
import { snippetOf } from '../model/snippet.js';
import type { Attribute, SnippetName } from '../model/types.js';
import type { AttributeNode } from '../syntax/attributes.js';
import type { CommentRules } from './comment-rules.js';
import type { CommentText } from './comment-text.js';
import { hasSoundArguments } from './sound-code.js';

/** What a comment is attached to: a field or an enum value, a whole block, or something that accepts no attributes. */
export type Target = 'field' | 'block' | null;

/** Checks that the attributes in one comment match their plugins and are in an allowed position. */
export function readAttributes(
  nodes: readonly AttributeNode[],
  { text, locate }: CommentText,
  target: Target,
  rules: CommentRules,
): Attribute[] {
  const { namespaces, report } = rules;
  const seen = new Set<string>();
  return nodes.flatMap((node) => {
    const isCode = !namespaces.get(node.namespace.text)?.methods[node.method.text]?.asWritten;
    if (node.args && isCode && !hasSoundArguments(node.args, { text, locate }, report)) return [];
    const checked = reporting(report, () => checkAttribute(node, text, locate, namespaces));
    if (!checked) return [];
    const { namespace, name, method, args } = checked;
    const at = locate(node.start, node.end);
    const shown = `\`${node.isBlock ? '@@' : '@'}${namespace}.${name}\``;
    if (target !== (node.isBlock ? 'block' : 'field')) {
      const home = node.isBlock ? 'above the first line of a model or an enum' : 'above a field';
      const other =
        target && method.targets?.[target]
          ? `, or write it with \`${node.isBlock ? '@' : '@@'}\``
          : '';
      report(
        error('misplaced-attribute', at, `${shown} does nothing here.`, `Move it ${home}${other}.`),
      );
      return [];
    }
    if (namespaces.get(namespace) === emitPlugin) refuseChain(node, { text, locate }, report);
    if (seen.has(shown) && !method.repeatable) {
      report(
        warning(
          'repeated-directive',
          at,
          `Only the first ${shown} is used.`,
          'Remove one of them.',
        ),
      );
      return [];
    }
    seen.add(shown);
    if (node.args)
      checkImports(
        snippetOf(text, node.args, locate).names.filter(({ member }) => member !== null),
        rules,
      );
    return { namespace, name, args, at };
  });
}

/**
 * `@zod` calls can be chained, so people write `@Emit.min(8).writeOnly`. If the second part were
 * ignored, the field would not be hidden.
 */
function refuseChain({ end }: AttributeNode, { text, locate }: CommentText, report: Report): void {
  const [found, name = ''] = /^\s*\.(\w+)/.exec(text.slice(end, end + 80)) ?? [];
  const isMeant = found?.startsWith('.') || Object.hasOwn(emitPlugin.methods, name);
  if (!found || !isMeant) return;
  const at = locate(end + found.indexOf('.'), end + found.length);
  const message = `\`@Emit\` annotations cannot be chained, so \`.${name}\` would have no effect.`;
  report(error('bad-rule', at, message, `Write it as a separate annotation: \`@Emit.${name}\`.`));
}

/** Code in a comment may use `imports` only if the generator block sets the `imports` option. */
export function checkImports(
  names: readonly SnippetName[],
  { hasImports, report }: CommentRules,
): void {
  const use = !hasImports && names.find(({ name }) => name === 'imports');
  if (!use) return;
  const message = '`imports` is used here, but the `imports` option is not set.';
  const fix = 'Name your module in the generator block: `imports = "./columns.ts"`.';
  report(error('no-imports', use.at, message, fix));
}
