/** The methods of Prisma Client that an API offers. `$` stands for the model's name. */
export interface OfferedMethod {
  readonly method: string;
  /** The name of the query or mutation. The resolver and the args class use this name with a capital first letter. */
  readonly action: string;
  /** What a resolver adds to the arguments, from the fields that the query asks for. */
  readonly selects: 'counts' | 'aggregates' | null;
}

export const OFFERED_METHODS: readonly OfferedMethod[] = [
  { method: 'findUnique', action: 'findUnique$', selects: 'counts' },
  { method: 'findUniqueOrThrow', action: 'findUnique$OrThrow', selects: 'counts' },
  { method: 'findFirst', action: 'findFirst$', selects: 'counts' },
  { method: 'findFirstOrThrow', action: 'findFirst$OrThrow', selects: 'counts' },
  { method: 'findMany', action: 'findMany$', selects: 'counts' },
  { method: 'aggregate', action: 'aggregate$', selects: 'aggregates' },
  { method: 'groupBy', action: 'groupBy$', selects: 'aggregates' },
  { method: 'create', action: 'createOne$', selects: 'counts' },
  { method: 'createMany', action: 'createMany$', selects: null },
  { method: 'createManyAndReturn', action: 'createManyAndReturn$', selects: null },
  { method: 'update', action: 'updateOne$', selects: 'counts' },
  { method: 'updateMany', action: 'updateMany$', selects: null },
  { method: 'upsert', action: 'upsertOne$', selects: 'counts' },
  { method: 'delete', action: 'deleteOne$', selects: 'counts' },
  { method: 'deleteMany', action: 'deleteMany$', selects: null },
];

export function filled(pattern: string, name: string): string {
  return pattern.replace('$', () => name);
}
