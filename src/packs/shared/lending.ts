/** How a built-in pack lends its code for a field to the user's templates and packs. */
import type {
  Code,
  FieldContext,
  FilePlan,
  Model,
  PlanInput,
  Report,
} from '../../pack-api/index.js';

export type FieldPiece =
  'kyselyType' | 'kyselyKey' | 'drizzleColumn' | 'drizzleKey' | 'zodSchema' | 'zodCreateSchema';

export interface Lending {
  /** By `fieldId`. A field that the pack leaves out has none. */
  readonly fields: Readonly<Partial<Record<FieldPiece, ReadonlyMap<string, Code>>>>;
  /** By `modelId`: the function that makes a Drizzle table, or the key of a Kysely one. */
  readonly tables?: ReadonlyMap<string, Code>;
  /** The driver settings that the types depend on. */
  readonly driver?: () => FilePlan | undefined;
  /** The pack's own file, with only the definitions that the pieces print. */
  readonly definitions: Required<Pick<FilePlan, 'template' | 'helpers'>>;
  /** The declarations of the exports that `definitions` can contain. If the pack is on, they are imported from its file. */
  readonly exports: readonly Code[];
  /** The declarations that a piece may use but never adds, because the user's file must define them. */
  readonly expected?: readonly Code[];
}

/** Null if the pack does not support this database. `isOn` says whether the pack also writes its own files. */
export type Lend<Options> = (input: PlanInput<Options>, isOn: boolean) => Lending | null;

/** Drops the warnings about renamed exports, because the pack's exports are not exports of the user's file. */
export function withoutRenames<Options>(input: PlanInput<Options>): PlanInput<Options> {
  const report: Report = (diagnostic) => {
    if (diagnostic.code !== 'renamed') input.report(diagnostic);
  };
  return { ...input, report };
}

/** An id that is the same in every copy of the schema. A relation may have the same name as a model. */
export function modelId({ kind, name, dbName, dbSchema }: Model): string {
  return kind === 'join' ? `${dbSchema}.${dbName}` : name;
}

export function fieldId(model: Model, field: FieldContext): string {
  return `${modelId(model)} ${field.name}`;
}

/** The code of each member, from the pack's views. */
export function piecesOf<View extends { readonly model: Model; readonly source: FieldContext }>(
  views: readonly View[],
  codeOf: (view: View) => Code,
): Map<string, Code> {
  return new Map(views.map((view) => [fieldId(view.model, view.source), codeOf(view)]));
}
