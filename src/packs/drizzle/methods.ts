import {
  didYouMean,
  embed,
  embedCall,
  type FieldContext,
  itemsOf,
  type Model,
  warning,
} from '../../pack-api/index.js';
import { type Part, part } from '../shared/parts.js';
import { bindings } from './bindings.js';
import type { DrizzleContext } from './context.js';

/** The methods of Drizzle's column builders, in any dialect and release. */
const COLUMN_METHODS: readonly string[] =
  `$default $defaultFn $onUpdate $onUpdateFn $type array autoincrement charSet collate
  default defaultNow defaultRandom generatedAlwaysAs generatedAlwaysAsIdentity generatedByDefaultAsIdentity notNull onUpdateNow
  primaryKey references unique`.split(/\s+/);

/** A field's `@.method` directives, as calls on its builder. */
export function methodCalls(
  { methods, column }: FieldContext,
  table: Model,
  context: DrizzleContext,
): Part[] {
  // This is only a warning, because a user-defined builder or a later Drizzle may have the method.
  const unknown = column?.builder?.isOwn
    ? []
    : methods.filter(({ name }) => !COLUMN_METHODS.includes(name));
  for (const { name, at } of unknown) {
    const message = `Drizzle's columns have no method \`.${name}()\`, so the file may not load.`;
    context.report(warning('near-miss', at, message, didYouMean(name, COLUMN_METHODS)));
  }
  // A problem in an argument is reported once, for the whole call.
  const silent = { ...context, report: () => {} };
  return methods.map((call) => {
    const place = call.name === 'references' ? 'column' : 'expression';
    const args = call.args ? itemsOf(call.args) : [];
    return part(
      call.name,
      args.map((arg) => embed(arg, bindings(table, place, silent))),
      embedCall(call, bindings(table, place, context)),
    );
  });
}
