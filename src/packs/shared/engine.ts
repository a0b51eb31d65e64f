/** The engine functions that built-in packs use in addition to the public API. Third-party packs do not need them. */
export { adoption } from '../../code/references.js';
export type { BuilderRow, Builders } from '../../columns/builders.js';
export {
  builderNamed,
  builderNames,
  dependsOnCode,
  setsValues,
  settingsFault,
  takesBuilder,
} from '../../columns/chosen-builder.js';
export { serialSqlType } from '../../columns/column-types.js';
export { buildersOf, USUAL_CONVENTIONS } from '../../columns/conventions.js';
export { columnDescriber } from '../../columns/describe.js';
export { isPostgres } from '../../columns/domains.js';
export { NATIVE_TYPES } from '../../columns/native-types.js';
export { sequenceName } from '../../columns/sequence-name.js';
export { type Expression, expressionFrom, expressionOf } from '../../columns/sql-expression.js';
export { isHiddenFromClient } from '../../columns/writing.js';
export type * from '../../model/column.js';
export { fieldsNamed } from '../../model/fields-named.js';
export { EMIT } from '../../model/rule.js';
export { selectModels, withoutLooseEnds } from '../../model/select.js';
export { globMatcher } from '../../options/globs.js';
export type { FileHelpers } from '../../render/helpers.js';
export { replaceTypeNames } from '../../schema/global-types.js';
export { readTypeScript, tooDeepAt } from '../../syntax/typescript.js';
