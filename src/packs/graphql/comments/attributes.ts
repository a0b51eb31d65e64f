import * as z from 'zod';
import { definePlugin } from '../../../pack-api/index.js';

export const graphqlName = z
  .string()
  .regex(/^(?!__)[A-Za-z_]\w*$/, 'Use a GraphQL name: ASCII letters, digits and `_`.');
const purposes = z.array(z.enum(['create', 'update', 'where', 'orderBy']));
/** The groups of inputs that `@TypeGraphQL.omit(input: […])` names. */
export type Purpose = z.output<typeof purposes>[number];

/** The `@TypeGraphQL.*` attributes, which both packs read. */
export const typeGraphql = definePlugin({
  namespace: 'TypeGraphQL',
  methods: {
    type: {
      targets: { block: true },
      parameters: z.object({ name: graphqlName.optional(), plural: graphqlName.optional() }),
    },
    field: { parameters: z.object({ name: graphqlName }) },
    omit: {
      targets: { field: true, block: true },
      repeatable: true,
      hides: true,
      parameters: z.object({
        // prisma-nestjs-graphql also takes an object, as in `@HideField`.
        output: z
          .union([
            z.boolean(),
            z.object({ type: z.literal('code'), value: z.string().startsWith('{') }),
          ])
          .optional(),
        input: z.union([z.boolean(), purposes]).optional(),
      }),
    },
  },
});
