/** Applies an action to a column, as the database would. */
import { sequenceName } from '../columns/sequence-name.js';
import type { Span } from '../diagnostics/diagnostic.js';
import type { ColumnAction, ColumnDefinition } from './actions.js';
import type { ColumnState, TableState } from './tables.js';
import { renamed } from './tokens.js';

interface Author {
  readonly isOurs: boolean;
  readonly at: Span;
}

export function changeColumn(table: TableState, action: ColumnAction, author: Author): void {
  const column = table.column(action.column);
  const { isOurs, at } = author;
  if (action.kind === 'add-column') {
    if (!column || !action.ifMissing) addColumn(table, action.definition, author);
    return;
  }
  if (!column) return;
  switch (action.kind) {
    case 'drop-column':
      dropColumn(table, column);
      return;
    case 'rename-column':
      renameColumn(table, column, action.to);
      return;
    case 'modify-column':
      Object.assign(column, action.definition, author, { hasOurType: isOurs });
      return;
    case 'set-type':
      column.type = action.type;
      column.collation = action.collation;
      column.hasOurType = isOurs;
      return;
    case 'set-default':
      column.default = action.value;
      return;
    case 'set-required':
      column.isRequired = action.isRequired;
      return;
    case 'set-expression':
      column.generated = action.expression && { expression: action.expression, isStored: true };
      break;
    case 'set-identity':
      column.identity = {
        isAlways: action.isAlways ?? column.identity?.isAlways ?? false,
        settings: { ...column.identity?.settings, ...action.settings },
      };
      // A new setting does not change whose identity it is.
      if (action.isAlways === null) return;
      break;
    case 'drop-identity':
      column.identity = null;
      break;
    case 'own-sequence':
      column.sequence = action.sequence;
      break;
  }
  Object.assign(column, { isOurs, at });
}

function addColumn(table: TableState, definition: ColumnDefinition, author: Author): void {
  const { name, type } = definition;
  const hasSequence = type.isSerial && table.provider === 'postgresql';
  const old = table.column(name);
  table.columns = table.columns.filter((column) => column !== old);
  table.columns.push({
    ...definition,
    ...author,
    origin: old?.origin ?? definition,
    sequence: hasSequence ? sequenceName(table.name, name) : null,
    hasOurType: author.isOurs,
  });
}

/** What uses the column goes with it. But MySQL keeps an index that has other columns. */
function dropColumn(table: TableState, column: ColumnState): void {
  table.columns = table.columns.filter((other) => other !== column);
  table.members = table.members.filter((member) => {
    if (!table.uses(member, column.name)) return true;
    member.columns = member.columns.filter((name) => !table.isSame(name, column.name));
    return table.provider === 'mysql' && member.columns.length > 0;
  });
}

function renameColumn(table: TableState, column: ColumnState, to: string): void {
  const { name: from } = column;
  const { provider } = table;
  for (const member of table.members) {
    if (!table.uses(member, from)) continue;
    member.columns = member.columns.map((name) => (table.isSame(name, from) ? to : name));
    member.body = renamed(member.body, from, to, provider);
    member.condition &&= renamed(member.condition, from, to, provider);
  }
  for (const other of table.columns)
    other.generated &&= {
      ...other.generated,
      expression: renamed(other.generated.expression, from, to, provider),
    };
  column.name = to;
}
