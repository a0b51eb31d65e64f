import { type Call, type Code, code } from '../../pack-api/index.js';
import { methodCall } from '../shared/parts.js';
import { type Chain, chain, zodCall } from './chain.js';
import type { ColumnSchema } from './column-schema.js';
import type { Member } from './entities.js';
import { isFormat, LEADING_FORMATS } from './rules/methods.js';
import { messagesOf } from './rules/params.js';
import type { ZodScope } from './scope.js';
import { z } from './symbols.js';

/** Any other format admits only characters that every text column stores. */
const OPEN_FORMATS: readonly string[] = ['url', 'httpUrl', 'jwt', 'base64'];
const ISO_FORMATS: readonly string[] = ['datetime', 'date', 'time', 'duration'];

/** A column's schema with the user's checks first and the column's checks after them, so that the column's checks see a trimmed value. */
export function checkedSchema(
  column: ColumnSchema,
  calls: readonly Call[],
  { rules }: Member,
  context: ZodScope,
): Chain {
  const { print } = context;
  const messages = messagesOf(rules.params, print, context);
  const formats = calls.filter(({ name }) => isFormat(name));
  if (!messages && formats.length === 0 && !(column.isSealed && calls.length > 0))
    return chain(column.start, [...calls.map(print.call), ...column.checks]);

  // In Zod 4 a format is a separate schema. It cannot take a second format, or other messages in addition to its own.
  const [format] = context.major === 4 && formats.length === 1 ? formats : [];
  const isStart = format && format === calls[0] && !(messages && format.args?.text);
  const schemaOf = ({ name, args }: Call, fallback: Code | null = null): Code =>
    code`${z}.${ISO_FORMATS.includes(name) ? code`iso.` : ''}${name}(${args?.text ? print.snippet(args) : (fallback ?? '')})`;
  const start = isStart
    ? schemaOf(format, messages)
    : code`${column.maker ?? code`${z}.${column.kind}`}(${messages ?? ''})`;
  const methods = calls
    .slice(isStart ? 1 : 0)
    .map((call) =>
      LEADING_FORMATS.has(call.name)
        ? zodCall(methodCall('check', schemaOf(call)), 'comment')
        : print.call(call),
    );
  const isStorable =
    column.isText &&
    formats.some(
      ({ name, args }) => !OPEN_FORMATS.includes(name) && !args?.text.includes('pattern'),
    );
  return chain(start, [...methods, ...(isStorable ? [] : column.implied), ...column.checks]);
}
