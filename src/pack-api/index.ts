/** Everything that a pack may import from the engine. */
export {
  type AnyPlugin,
  type AttributeValue,
  type DecoratorSite,
  definePlugin,
  type Plugin,
} from '../attributes/plugin.js';
export { attribute, expression } from '../attributes/read.js';
export { validator } from '../attributes/validator.js';
export { type Code, code, join, type Printable, verbatim } from '../code/code.js';
export { RESERVED_TYPE_NAMES, RESERVED_WORDS, toIdentifier } from '../code/names.js';
export {
  docComment,
  key,
  lineComment,
  literal,
  member,
  object,
  templateText,
} from '../code/quote.js';
export { defineSymbol, globalName, imported, local, userImports } from '../code/references.js';
export { nativeTypeOf } from '../columns/default-types.js';
export { columnDefault, columnSqlType, elementSqlType } from '../columns/sql-text.js';
export { blame } from '../diagnostics/blame.js';
export { error, type Report, type Span, warning } from '../diagnostics/diagnostic.js';
export { didYouMean } from '../diagnostics/suggest.js';
export { defaultValue } from '../model/default-value.js';
export { type Relationship, relationships } from '../model/relationships.js';
export {
  chainOf,
  type EmbedOptions,
  embed,
  embedCall,
  itemsOf,
  staticValues,
} from '../model/snippet.js';
export { sqlIdentifier, sqlString } from '../model/sql-text.js';
export type * from '../model/types.js';
export type { OutputFile } from '../options/config.js';
export type { ObjectValue, SqlValue, StaticValue } from '../syntax/directives.js';
export { drizzleKeys } from './drizzle-keys.js';
export { assignNames, type WantedName } from './export-names.js';
export {
  type AnnotationRules,
  definePack,
  type FilePlan,
  type Pack,
  type PlanInput,
  type Project,
} from './pack.js';
