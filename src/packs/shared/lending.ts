/** How a shipped pack lends the code that it would write for a field to the user's templates and packs. */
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
  /** The settings of the driver that make the types true. */
  readonly driver?: () => FilePlan | undefined;
  /** The pack's own file, with only the definitions that the pieces print. */
  readonly definitions: Required<Pick<FilePlan, 'template' | 'helpers'>>;
  /** The declarations of the exports that `definitions` can hold. Where the pack is on, they are imported from its file. */
  readonly exports: readonly Code[];
  /** The declarations of what a piece may name and never brings, since the user's file has to define it. */
  readonly expected?: readonly Code[];
}

/** Null if the pack does not serve this database. `isOn` says whether it writes its own files too. */
export type Lend<Options> = (input: PlanInput<Options>, isOn: boolean) => Lending | null;

/** The pack's exports are not those of the user's file, so what it would rename is no news. */
export function withoutRenames<Options>(input: PlanInput<Options>): PlanInput<Options> {
  const report: Report = (diagnostic) => {
    if (diagnostic.code !== 'renamed') input.report(diagnostic);
  };
  return { ...input, report };
}

/** The same for each copy of the schema. A relation may be named like a model. */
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
