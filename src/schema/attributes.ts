import { checkAttribute } from '../attributes/check.js';
import { emitPlugin } from '../attributes/emit.js';
import { error, type Report, reporting, warning } from '../diagnostics/diagnostic.js';
import { snippetOf } from '../model/snippet.js';
import type { Attribute, SnippetName } from '../model/types.js';
import type { AttributeNode } from '../syntax/attributes.js';
import type { CommentRules } from './comment-rules.js';
import type { CommentText } from './comment-text.js';
import { hasSoundArguments } from './sound-code.js';

/** What a comment stands at: a field or an enum value, a whole block, or something that takes no attribute. */
export type Target = 'field' | 'block' | null;

/** Checks the attributes of one comment against their plugins and their place. */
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
        warning('repeated-directive', at, `Only the first ${shown} counts.`, 'Remove one of them.'),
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

/** `@zod` calls chain, so people write `@Emit.min(8).writeOnly`. As prose, the second part would hide nothing. */
function refuseChain({ end }: AttributeNode, { text, locate }: CommentText, report: Report): void {
  const [found, name = ''] = /^\s*\.(\w+)/.exec(text.slice(end, end + 80)) ?? [];
  const isMeant = found?.startsWith('.') || Object.hasOwn(emitPlugin.methods, name);
  if (!found || !isMeant) return;
  const at = locate(end + found.indexOf('.'), end + found.length);
  const message = `\`@Emit\` annotations do not chain, so \`.${name}\` would have no effect.`;
  report(
    error('bad-rule', at, message, `Write it as an annotation of its own: \`@Emit.${name}\`.`),
  );
}

/** Code in a comment may name `imports` only if the block has such a module. */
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
