/** Collects statements. Each is printed by its partial, read back and applied, so the catalog is always up to date. */
import { type Model, type Span, sqlIdentifier } from '../../../pack-api/index.js';
import {
  type Catalog,
  fitsMark,
  formNote,
  MARKS,
  readScript,
  Source,
  type Statement,
  type TableState,
  textOf,
  tokensOf,
} from '../../shared/migrations.js';
import { type OnTable, onTable, type Step } from '../steps.js';
import { emptyFootprint, type Footprint, place, trace } from './footprint.js';

export interface Written {
  readonly kind: Step['kind'];
  /** The names of its table and of its column. Either is empty if it has none. */
  readonly table: string;
  readonly column: string;
  /** The column was a generated one before it. */
  readonly wasGenerated: boolean;
  readonly statements: readonly Statement[];
  readonly footprint: Footprint;
  /** With its marks. */
  readonly text: string;
  /** Each of its statements on one line. */
  readonly lines: readonly string[];
  readonly loss: Loss | null;
}

export interface Loss {
  readonly message: string;
  readonly at: Span;
}

/** The kinds of step that can lose values. */
const LOSING: readonly Step['kind'][] = ['drop-column', 'set-type', 'modify-column'];

export class Writer {
  readonly written: Written[] = [];

  constructor(
    readonly catalog: Catalog,
    private readonly print: (step: Step) => string,
  ) {}

  /** Statements that serve a directive. `why` goes in the comment above each. */
  write(why: string, steps: readonly Step[], loss: Loss | null = null): void {
    this.#addAll(`${MARKS.own} ${why}`, steps, loss);
  }

  /** Statements that put back something of Prisma's or the user's. */
  restore(what: string, steps: readonly Step[], loss: Loss | null = null): void {
    this.#addAll(`${MARKS.restores} ${what}`, steps, loss);
  }

  /** A comment that records that what this step would make is there already, and comes from a directive. */
  assume(step: Step): string[] {
    const { statements } = readScript(new Source('', this.print(step)), this.catalog.provider);
    const lines = statements.map(({ tokens }) => `-- ${MARKS.assumes} ${textOf(tokens)}`);
    return lines.filter((line) => !/[\r\n]/.test(line));
  }

  #addAll(mark: string, steps: readonly Step[], loss: Loss | null): void {
    const losing = steps.find(({ kind }) => LOSING.includes(kind));
    for (const step of steps) this.#add(mark, step, step === losing ? loss : null);
  }

  #add(mark: string, step: Step, loss: Loss | null): void {
    const { provider } = this.catalog;
    const comment = (remark: string): string => `-- ${remark.replace(/[\r\n]+/g, ' ')}\n`;
    const sql = this.print(step);
    const { statements } = readScript(new Source(`sql/_${step.kind}`, sql), provider);
    const text = statements
      .map((statement, index) => {
        const warning = loss && index === 0 ? comment(`Warning: ${loss.message}`) : '';
        const own = sql.slice(statements[index - 1]?.end, statement.end).trim();
        const note = fitsMark(mark, statement) ? '' : formNote(statement);
        return `${comment(mark + note)}${warning}${own}${own.endsWith(';') ? '' : ';'}`;
      })
      .join('\n\n');
    if (!text) return;
    const table = 'model' in step ? step.model.dbName : '';
    const column = 'column' in step ? (tokensOf(step.column, provider)[0]?.value ?? '') : '';
    const state = 'model' in step ? this.catalog.tableOf(step.model)?.column(column) : undefined;
    const wasGenerated = Boolean(state?.generated);
    const footprint = emptyFootprint();
    footprint.reads.add(place(table));
    if (column) footprint.changes.add(place(table, column));
    const marked = readScript(new Source('', text), provider).statements;
    for (const statement of marked) {
      trace(statement, this.catalog, footprint);
      this.catalog.run(statement);
    }
    const lines = statements.map(({ tokens }) => `${textOf(tokens)};`);
    const { kind } = step;
    this.written.push({
      kind,
      table,
      column,
      wasGenerated,
      statements: marked,
      footprint,
      text,
      loss,
      lines,
    });
  }
}

/** The model under the name that its table has at this point of the migration. */
export function asNamedIn({ name, schema }: TableState, model: Model): Model {
  const dbSchema = model.dbSchema && (schema ?? model.dbSchema);
  return name === model.dbName && dbSchema === model.dbSchema
    ? model
    : { ...model, dbName: name, dbSchema };
}

export function onOldColumn(
  column: string,
  table: TableState,
  model: Model,
): OnTable & { column: string } {
  return {
    ...onTable(asNamedIn(table, model), table.provider),
    column: sqlIdentifier(column, table.provider),
  };
}
