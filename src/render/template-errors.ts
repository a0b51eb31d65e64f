import { Script } from 'node:vm';
import { error, InputError, type Span } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import { PrintError } from './guard.js';

/** The first tag on a line of a template: Eta knows no more than the line. */
function tagAt(template: Source, line: number): Span {
  const text = template.line(line);
  const printing = text.indexOf('<%=');
  const start = Math.max(0, printing >= 0 ? printing : text.indexOf('<%'));
  const end = text.lastIndexOf('%>');
  return { file: template.path, line, column: start + 1, length: Math.max(1, end + 2 - start) };
}

export function runTimeError(thrown: unknown, template: Source, line: number): Error {
  if (thrown instanceof InputError) return thrown;
  // The host reports it, as the limit on output.
  if (thrown instanceof RangeError && thrown.message === 'Invalid string length') return thrown;
  const at = tagAt(template, line);
  if (thrown instanceof PrintError)
    return new InputError(error('template-print', at, thrown.message, thrown.fix));
  const reason = thrown instanceof Error ? thrown.message : String(thrown);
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
  const problem = (at: Span, reason: string): InputError =>
    new InputError(
      error(
        'template-syntax',
        at,
        `The template does not parse: ${reason}.`,
        'Check that its tags, quotes and braces are closed.',
      ),
    );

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
    // An unclosed brace trips V8 only in the code that Eta appends.
    const isUnbalanced = /'catch'|after try|end of input/.test(message);
    return problem(
      tagAt(template, Number(tagLine ?? 1)),
      isUnbalanced ? 'its braces do not match' : message,
    );
  }
  return problem(tagAt(template, 1), thrown.message.split('\n')[0] ?? '');
}
