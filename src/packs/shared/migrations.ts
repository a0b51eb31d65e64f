/** The engine functions that `prisma-emit sql` uses to read and edit migrations. `generate` never loads this file. */
export type { Diagnostic } from '../../diagnostics/diagnostic.js';
export { Source } from '../../diagnostics/source.js';
export type * from '../../migrations/actions.js';
export { Catalog } from '../../migrations/catalog.js';
export { Cursor } from '../../migrations/cursor.js';
export { type Edits, editedText, type Removal, withoutOurEdits } from '../../migrations/edit.js';
export { MARKS } from '../../migrations/marks.js';
export { readScript, type Script, type Statement } from '../../migrations/script.js';
export type { ColumnState, MemberState, TableState } from '../../migrations/tables.js';
export * from './sql-reading.js';
