/** The engine functions that the `sql` pack uses to compare types and expressions. */
export type { SqlTypeName } from '../../migrations/actions.js';
export { isSameTypeName, typeNamed } from '../../migrations/sql-types.js';
export { isSameSql, mentions, type Tokens, textOf, tokensOf } from '../../migrations/tokens.js';
