/** What the rules of `@Emit` add to `@ApiProperty`. */
import { type Code, type FieldContext, literal } from '../../../pack-api/index.js';
import { emitRules } from '../../shared/checks/rule-checks.js';

const FORMATS = { email: 'email', url: 'uri', uuid: 'uuid' } as const;
const BOUNDS = {
  min: { value: 'minimum', length: 'minLength', flag: 'exclusiveMinimum' },
  max: { value: 'maximum', length: 'maxLength', flag: 'exclusiveMaximum' },
} as const;

export function ruleEntries(field: FieldContext): Record<string, Code | null> {
  const entries: Record<string, Code | null> = {};
  const patterns: string[] = [];
  for (const rule of emitRules(field)) {
    if (rule.kind === 'format') entries.format = literal(FORMATS[rule.format]);
    if (rule.kind === 'pattern') patterns.push(rule.source);
    if (rule.kind !== 'bound' || !isExact(rule.limit)) continue;
    const keywords = BOUNDS[rule.side];
    entries[keywords[rule.of]] = literal(Number(rule.limit));
    if (rule.of === 'value') entries[keywords.flag] = null;
  }
  if (patterns.length > 0) entries.pattern = literal(allOf(patterns));
  return entries;
}

/** Whether a JavaScript number holds the limit exactly. Other limits are left out of the OpenAPI document. */
function isExact(limit: string): boolean {
  const digitsOf = (text: string): string => text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');
  return digitsOf(String(Number(limit))) === digitsOf(limit);
}

/** Joins the patterns, because a schema has only one `pattern`. A later pattern with a backreference or named group is left out. */
function allOf(patterns: readonly string[]): string {
  const [first = '', ...rest] = patterns;
  const all = [first, ...rest.filter((source) => !/\\[1-9]|\(\?<[^=!]/.test(source))];
  return all.length === 1
    ? first
    : `^${all.map((source) => `(?=[\\s\\S]*?(?:${source}))`).join('')}`;
}
