import {
  type Code,
  didYouMean,
  embedCall,
  type FieldContext,
  type Model,
  warning,
} from '../../pack-api/index.js';
import { bindings } from './bindings.js';
import type { Context } from './context.js';

/** The methods of Drizzle's column builders, in any dialect and release. */
const COLUMN_METHODS: readonly string[] =
  `$default $defaultFn $onUpdate $onUpdateFn $type array autoincrement charSet collate
  default defaultNow defaultRandom generatedAlwaysAs generatedAlwaysAsIdentity generatedByDefaultAsIdentity notNull onUpdateNow
  primaryKey references unique`.split(/\s+/);

/** A field's `@.method` directives, as calls on its builder. */
export function methodCalls(
  { methods, columnType }: FieldContext,
  table: Model,
  context: Context,
): Code[] {
  // The user's own builder may have any method, and so may a later Drizzle. Hence a warning.
  const unknown = columnType?.name.startsWith('imports.')
    ? []
    : methods.filter(({ name }) => !COLUMN_METHODS.includes(name));
  for (const { name, at } of unknown) {
    const message = `Drizzle's columns have no method \`.${name}()\`, so the file may not load.`;
    context.report(warning('near-miss', at, message, didYouMean(name, COLUMN_METHODS)));
  }
  return methods.map((call) =>
    embedCall(call, bindings(table, call.name === 'references' ? 'column' : 'expression', context)),
  );
}
