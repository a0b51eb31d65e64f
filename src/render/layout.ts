import type { EtaConfig } from 'eta';

type Plugin = EtaConfig['plugins'][number];
type Part = Parameters<NonNullable<Plugin['processAST']>>[0][number];

/** Eta hands over text already escaped for a JavaScript string, so a line break is `\n` after an even run of backslashes. */
const ESCAPE = /\\(.)/g;

function linesOf(text: string): string[] {
  return text.replace(ESCAPE, (written, letter) => (letter === 'n' ? '\n' : written)).split('\n');
}

/**
 * Lets a template look like its output. A line with only statements prints nothing, and a
 * printed value of several lines is indented like the line that prints it.
 */
export const layoutPlugin: Plugin = {
  processAST(parts) {
    const lines: Part[][] = [[]];
    for (const part of parts) {
      const [first, ...rest] = typeof part === 'string' ? linesOf(part) : [part];
      if (first) lines.at(-1)?.push(first);
      for (const text of rest) lines.push(text ? [text] : []);
    }
    return mergeText(lines.flatMap((line, index) => layOut(line, index < lines.length - 1)));
  },
};

function layOut(line: readonly Part[], hasEnding: boolean): Part[] {
  const statements = line.filter((part) => typeof part !== 'string' && part.t === 'e');
  const isBlank = (part: Part): boolean =>
    typeof part === 'string' ? part.trim() === '' : part.t === 'e';
  if (statements.length > 0 && line.every(isBlank))
    return statements.map((part) => prepare(part, '', ''));
  const indent = typeof line[0] === 'string' ? (/^[ \t]*/.exec(line[0])?.[0] ?? '') : '';
  let before = '';
  const prepared = line.map((part) => {
    if (typeof part === 'string') before += part;
    return prepare(part, indent, before);
  });
  return [...prepared, ...(hasEnding ? ['\\n'] : [])];
}

/** `before` is the line's own text up to the part. */
function prepare(part: Part, indent: string, before: string): Part {
  if (typeof part === 'string') return part;
  if (part.t === 'r') return { ...part, val: `__eta.e((${part.val}\n), null, '${before}')` };
  if (part.t === 'i')
    return { ...part, val: `(${part.val}\n), ${JSON.stringify(indent)}, '${before}'` };
  // Eta records the line in a statement with no semicolon, which a leading bracket would continue.
  return /^[[(`]/.test(part.val) ? { ...part, val: `;${part.val}` } : part;
}

function mergeText(parts: readonly Part[]): Part[] {
  const merged: Part[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (typeof part === 'string' && typeof last === 'string')
      merged[merged.length - 1] = last + part;
    else merged.push(part);
  }
  return merged;
}
