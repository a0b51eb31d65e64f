import { posix } from 'node:path';
import { type Report, type Span, warning } from '../../diagnostics/diagnostic.js';

const TAG = /<%[\s\S]*?%>/g;

/** Matches a call of `partial`. It captures the literal start of the first argument, and whether that is the whole argument. */
const CALL = /\bpartial\b(?:\s*\(\s*(?:(['"`])((?:(?!\1|\$\{).)*)(\1\s*[,)])?)?|(?=\s*[,)]))/g;

/** Python files such as `__init__.py` are not partials. */
export function isPartial(template: string): boolean {
  const name = posix.basename(template);
  return name.startsWith('_') && !/^__\w+__\.\w+\.eta$/.test(name);
}

/**
 * Searches the text of the templates instead of running them, because a partial may be needed only for other schemas.
 * `shared` is the source of the functions that every template can call.
 */
export function warnOfUnusedPartials(
  templates: ReadonlyMap<string, Span>,
  read: (template: string) => string,
  shared: string,
  report: Report,
): void {
  const names = [...templates.keys()];
  const used = new Set(names.filter((name) => !isPartial(name)));
  if (used.size === names.length) return;
  for (const user of used) {
    for (const [, , asked = '', end] of [...(read(user).match(TAG) ?? []), shared]
      .join('\n')
      .matchAll(CALL)) {
      const start = posix.join(posix.dirname(user), asked).replace(/^\.$/, '');
      for (const name of names) {
        const spellings = [name, name.replace(/(?<=^|\/)_(?=[^/]*$)/, '')];
        const fits = (spelling: string): boolean =>
          end
            ? spelling === start.replace(/(\.eta)?$/, '.eta')
            : asked === '' || spelling.startsWith(start);
        if (spellings.some(fits)) used.add(name);
      }
    }
  }
  for (const [name, at] of templates) {
    if (used.has(name)) continue;
    // A message can show only the lines of a file that has been read.
    read(name);
    const stem = posix.basename(name, '.eta').slice(1);
    const asFile = stem.includes('.')
      ? ` To write the file \`_${stem}\`, name it \`[_]${stem}.eta\`.`
      : '';
    const message = `\`${name}\` starts with \`_\`, so it is a partial, and no template uses it.`;
    report(
      warning(
        'unused-partial',
        at,
        message,
        `Print it with \`it.partial('${stem}')\`, or remove it.${asFile}`,
      ),
    );
  }
}
