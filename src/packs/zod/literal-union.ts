import { type Code, code, join, literal, type Span, staticValues } from '../../pack/api.js';
import { z } from './symbols.js';

export interface LiteralUnion {
  readonly schema: Code;
  readonly values: readonly (string | number | boolean)[];
}

const LITERAL = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?|true|false/g;

/** The schema of a type such as `'wet' | 'dry'`, or null for any other type. `spellings` gives some of its strings another form. */
export function literalUnion(
  { text }: Code,
  at: Span,
  spellings: ReadonlyMap<unknown, string>,
): LiteralUnion | null {
  const outline = text.replace(LITERAL, '0').replace(/[\s\x03]/g, '');
  if (!/^(?:\|?0(?:\|0)*|\(\|?0(?:\|0)*\))$/.test(outline)) return null;
  const parsed = staticValues({ text: text.match(LITERAL)?.join(',') ?? '', names: [], at });
  if (!parsed) return null;
  const values = [...new Set(parsed.map((value) => spellings.get(value) ?? value))].filter(
    (value) => typeof value !== 'object',
  );
  if (values.every((value) => typeof value === 'string'))
    return { values, schema: code`${z}.enum(${literal(values)})` };
  const options = values.map((value) => code`${z}.literal(${literal(value)})`);
  return {
    values,
    schema: options.length > 1 ? code`${z}.union([${join(options)}])` : join(options),
  };
}
