import { Script } from 'node:vm';
import { error, InputError, type Span } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import { TemplateFault } from './guard.js';

/** The first tag on a line of a template. Eta reports only the line of an error, not the column. */
function tagAt(template: Source, line: number, prefersPrinting = true): Span {
  const text = template.line(line);
  const printing = prefersPrinting ? text.indexOf('<%=') : -1;
  const start = Math.max(0, printing >= 0 ? printing : text.indexOf('<%'));
  const end = text.lastIndexOf('%>');
  return { file: template.path, line, column: start + 1, length: Math.max(1, end + 2 - start) };
}

/** The first use of a name within a tag, from a line on. A tag may run over several lines. */
function wordAt(template: Source, line: number, word: string): Span | null {
  const pattern = `(?<![\\w$])${word.replace(/\W/g, '\\$&')}(?![\\w$])`;
  for (const tag of template.text.matchAll(/<%[\s\S]*?%>/g)) {
    const from = template.span(tag.index, tag.index).line;
    const start = tag.index + tag[0].search(new RegExp(pattern));
    if (from === line && start >= tag.index) return template.span(start, start + word.length);
  }
  return null;
}

export function runTimeError(thrown: unknown, template: Source, line: number): Error {
  if (thrown instanceof InputError) return thrown;
  // The host reports it, as the limit on output.
  if (thrown instanceof RangeError && thrown.message === 'Invalid string length') return thrown;
  const at = tagAt(template, line);
  if (thrown instanceof TemplateFault) {
    const { code, message, fix, word } = thrown;
    return new InputError(error(code, (word && wordAt(template, line, word)) || at, message, fix));
  }
  const [, unbound] =
    (thrown instanceof ReferenceError && /^(\S+) is not defined$/.exec(thrown.message)) || [];
  if (unbound) {
    const fix = `Check its spelling. A template reads its data from \`it\`, as in \`it.${unbound}\`.`;
    return new InputError(
      error(
        'template-failed',
        wordAt(template, line, unbound) ?? at,
        `\`${unbound}\` is not defined.`,
        fix,
      ),
    );
  }
  const reason = thrown instanceof Error ? thrown.message : String(thrown);
  if (reason.startsWith('Views directory')) {
    const fix = "Write `it.partial('name', view)`, which renders `_name.eta`.";
    return new InputError(
      error('template-failed', at, "Eta's `include` and `layout` are not available.", fix),
    );
  }
  return new InputError(
    error(
      'template-failed',
      at,
      `The template failed: ${reason}`,
      'Correct the code on this line.',
    ),
  );
}

/** Eta gives a position for an unclosed tag or string, and none for bad JavaScript. V8 gives one in the compiled function. */
export function syntaxError(thrown: Error, template: Source, compiled: () => string): InputError {
  const problem = (
    at: Span,
    reason: string,
    fix = 'Check that its tags, quotes and braces are closed.',
  ): InputError =>
    new InputError(error('template-syntax', at, `The template does not parse: ${reason}.`, fix));

  const [, reason, line, column] = /^(.*) at line (\d+) col (\d+):/.exec(thrown.message) ?? [];
  if (reason)
    return problem(
      { file: template.path, line: Number(line), column: Number(column), length: 1 },
      reason,
    );

  const body = compiled();
  try {
    new Script(`function template() {${body}}`, { filename: 'template' });
  } catch (found) {
    const { message, stack = '' } = found as Error;
    const before = body.split('\n').slice(0, Number(/^template:(\d+)/.exec(stack)?.[1]));
    const tagLine = before.findLast((text) => text.startsWith('__eta.line='))?.split('=')[1];
    // For an unclosed brace, V8 reports a position in the code that Eta appends.
    const isUnbalanced = /'catch'|after try|end of input/.test(message);
    const at = tagAt(template, Number(tagLine ?? 1), false);
    const unmatched = isUnbalanced || message.endsWith("'}'") ? unmatchedBrace(template) : null;
    if (unmatched !== null && template.text[unmatched] === '{')
      return problem(
        template.span(unmatched, unmatched + 1),
        'this `{` is never closed',
        'End its block with `<% } %>`.',
      );
    if (unmatched !== null)
      return problem(
        template.span(unmatched, unmatched + 1),
        'this `}` has no matching `{`',
        'Remove it, or open its block.',
      );
    return isUnbalanced
      ? problem(at, 'its braces do not match')
      : problem(at, message, 'Correct the JavaScript in this tag.');
  }
  return problem(tagAt(template, 1), thrown.message.split('\n')[0] ?? '');
}

/** The offset of an unmatched brace in the tags. If several braces are open, any of them could be the mistake. */
function unmatchedBrace({ text }: Source): number | null {
  const open: number[] = [];
  for (const tag of text.matchAll(/<%[\s\S]*?%>/g)) {
    for (const { 0: found, index } of tag[0].matchAll(/(['"`])(?:\\.|(?!\1).)*\1|[{}]/g)) {
      if (found === '{') open.push(tag.index + index);
      else if (found === '}' && open.pop() === undefined) return tag.index + index;
    }
  }
  return open.at(-1) ?? null;
}

/** In EJS `<%-` prints. In Eta it runs a statement, so a value there would vanish. */
export function checkHabits(template: Source): void {
  const start = template.text.search(/<%-(?:(?!%>)[^{};=~]|=>)*%>/);
  if (start < 0) return;
  const fix = 'Write `<%=`, or `<%~` to print text as it is.';
  throw new InputError(
    error('template-syntax', template.span(start, start + 3), '`<%-` prints nothing.', fix),
  );
}
