/** The methods of a model in Prisma Client. `$` stands for the model's name. */
export interface Operation {
  readonly method: string;
  /** Its field among Prisma's queries and mutations. */
  readonly prisma: string;
  /** Its name as a query or a mutation. With a capital, its resolver and its args are named after it. */
  readonly action: string;
  readonly isMutation: boolean;
  /** What a resolver adds to the arguments, from the fields that the query asks for. */
  readonly selects: 'counts' | 'aggregates' | null;
}

function operation(method: string, prisma: string, more: Partial<Operation> = {}): Operation {
  const isMutation = /^(?:create|update|upsert|delete)/.test(method);
  return { method, prisma, action: prisma, isMutation, selects: 'counts', ...more };
}

export const OPERATIONS: readonly Operation[] = [
  operation('findUnique', 'findUnique$'),
  operation('findUniqueOrThrow', 'findUnique$OrThrow'),
  operation('findFirst', 'findFirst$'),
  operation('findFirstOrThrow', 'findFirst$OrThrow'),
  operation('findMany', 'findMany$'),
  operation('aggregate', 'aggregate$', { selects: 'aggregates' }),
  operation('groupBy', 'groupBy$', { selects: 'aggregates' }),
  operation('create', 'createOne$'),
  operation('createMany', 'createMany$', { selects: null }),
  operation('createManyAndReturn', 'createMany$AndReturn', {
    action: 'createManyAndReturn$',
    selects: null,
  }),
  operation('update', 'updateOne$'),
  operation('updateMany', 'updateMany$', { selects: null }),
  operation('upsert', 'upsertOne$'),
  operation('delete', 'deleteOne$'),
  operation('deleteMany', 'deleteMany$', { selects: null }),
];

export function filled(pattern: string, name: string): string {
  return pattern.replace('$', () => name);
}
